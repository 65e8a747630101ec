"""Nodes for Backtrail's demo and tests. Most are faulty on purpose: never install this pack."""

from . import demo, flow, makers

NODE_CLASS_MAPPINGS = {**demo.NODES, **makers.NODES, **flow.NODES}
NODE_DISPLAY_NAME_MAPPINGS = {"BacktrailDemoBrighten": "Brighten"}
