class BacktrailDemoBrighten:
    """Drops the batch axis: the commonest fault in real packs."""

    CATEGORY = "backtrail/demo"
    FUNCTION = "run"
    RETURN_TYPES = ("IMAGE",)
    RETURN_NAMES = ("image",)

    @classmethod
    def INPUT_TYPES(cls):
        amount = ("FLOAT", {"default": 1.1, "min": 0.0, "max": 10.0, "step": 0.05})
        return {"required": {"image": ("IMAGE",), "amount": amount}}

    def run(self, image, amount):
        return ((image[0] * amount).clamp(0, 1),)


class BacktrailTestFailAbove:
    """Passes an image on, and fails when `value` is above 10."""

    CATEGORY = "backtrail/test"
    FUNCTION = "run"
    RETURN_TYPES = ("IMAGE",)
    RETURN_NAMES = ("image",)

    @classmethod
    def INPUT_TYPES(cls):
        return {"required": {"image": ("IMAGE",), "value": ("INT", {"default": 1, "max": 100})}}

    def run(self, image, value):
        if value > 10:
            raise ValueError(f"{value} is above 10")
        return (image,)


NODES = {node.__name__: node for node in (BacktrailDemoBrighten, BacktrailTestFailAbove)}
