"""Nodes for Backtrail's demo and tests. Most are faulty on purpose: never install this pack."""

from . import demo, flow, loaders, makers, samplers, stand_ins

NODE_CLASS_MAPPINGS = {
    **demo.NODES,
    **makers.NODES,
    **flow.NODES,
    **loaders.NODES,
    **samplers.NODES,
    **stand_ins.NODES,
}
WEB_DIRECTORY = "web"
NODE_DISPLAY_NAME_MAPPINGS = {"BacktrailDemoBrighten": "Brighten", **loaders.TITLES}
