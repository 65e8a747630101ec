"""The node that names the version of the graph that ran.

History lives in the page, so the node only reports a name and a thumbnail as its UI output.
ComfyUI sends that output again when the node is cached, so every run is named.
"""

import base64
import io
import logging

import torch
from PIL import Image

THUMBNAIL_SIDE = 160

logger = logging.getLogger(__name__)


def _first_frame(value: object) -> torch.Tensor | None:
    """Returns the first picture of an IMAGE, or None. Only a tensor is ever looked into."""
    if not isinstance(value, torch.Tensor) or not value.is_floating_point():
        return None
    if value.ndim != 4 or value.shape[3] not in (1, 3, 4) or value.numel() == 0:
        return None
    return value[0].detach()


def thumbnail_of(value: object) -> str | None:
    """Returns a small JPEG in base64, or None if the value is not an image."""
    frame = _first_frame(value)
    if frame is None:
        return None
    # Skipping pixels first keeps the copies small however large the picture is.
    step = max(1, max(frame.shape[:2]) // (THUMBNAIL_SIDE * 4))
    colours = frame[::step, ::step, :3].float().cpu().expand(-1, -1, 3)
    pixels = (colours.nan_to_num().clamp(0, 1) * 255).round().to(torch.uint8)
    picture = Image.fromarray(pixels.contiguous().numpy())
    picture.thumbnail((THUMBNAIL_SIDE, THUMBNAIL_SIDE))
    jpeg = io.BytesIO()
    picture.save(jpeg, "JPEG", quality=75)
    return base64.b64encode(jpeg.getvalue()).decode("ascii")


class BacktrailSnapshot:
    DESCRIPTION = (
        "Passes any value through, and names the version of the workflow that ran "
        "in the History tab. An image becomes the version's thumbnail."
    )
    CATEGORY = "utils"
    SEARCH_ALIASES = ["snapshot", "history", "name version"]
    FUNCTION = "snapshot"
    OUTPUT_NODE = True
    RETURN_TYPES = ("*",)
    RETURN_NAMES = ("value",)
    OUTPUT_TOOLTIPS = ("The input, unchanged.",)

    @classmethod
    def INPUT_TYPES(cls) -> dict[str, dict[str, tuple[str, dict[str, str]]]]:
        return {
            "required": {
                "value": ("*", {"tooltip": "Any value. An image becomes the thumbnail."}),
                "name": ("STRING", {"default": "Snapshot", "tooltip": "The version's name."}),
            }
        }

    def snapshot(self, value: object, name: object) -> dict[str, object]:
        try:
            thumbnail = thumbnail_of(value)
        except Exception as error:
            logger.warning("[Backtrail] The snapshot has no thumbnail: %s", error)
            thumbnail = None
        # A pair, because ComfyUI counts each dict in a UI output as a file that the run made.
        report = [name if isinstance(name, str) else "", thumbnail]
        return {"ui": {"backtrail_snapshot": [report]}, "result": (value,)}


NODE_CLASS_MAPPINGS: dict[str, type] = {"BacktrailSnapshot": BacktrailSnapshot}
NODE_DISPLAY_NAME_MAPPINGS = {"BacktrailSnapshot": "Snapshot (Backtrail)"}
