"""Puts its node into ComfyUI's table itself, so ComfyUI does not note whose node that is."""

import nodes
from comfy_api.latest import io


class AddedByHand:
    FUNCTION = "run"
    RETURN_TYPES = ()
    OUTPUT_NODE = True

    @classmethod
    def INPUT_TYPES(cls):
        return {"required": {}}

    def run(self):
        raise ValueError("This node fails")


class AddedByHandV3(io.ComfyNode):
    @classmethod
    def define_schema(cls):
        return io.Schema(node_id="AddedByHandV3", is_output_node=True)

    @classmethod
    def execute(cls):
        raise ValueError("This node fails")


nodes.NODE_CLASS_MAPPINGS.update(AddedByHand=AddedByHand, AddedByHandV3=AddedByHandV3)
NODE_CLASS_MAPPINGS = {}
