"""Nodes for Backtrail's demo and tests. Most are faulty on purpose: never install this pack."""

from . import demo

NODE_CLASS_MAPPINGS = {**demo.NODES}
NODE_DISPLAY_NAME_MAPPINGS = {"BacktrailDemoBrighten": "Brighten"}
