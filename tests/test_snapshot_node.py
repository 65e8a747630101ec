import base64
import io
import json
from pathlib import Path

import pytest
import torch
from PIL import Image

from backtrail.snapshot_node import BacktrailSnapshot


def run(value, name="Good light"):
    returned = BacktrailSnapshot().snapshot(value, name)
    assert returned["result"][0] is value
    [[reported_name, thumbnail]] = json.loads(json.dumps(returned["ui"]))["backtrail_snapshot"]
    return reported_name, thumbnail and Image.open(io.BytesIO(base64.b64decode(thumbnail)))


class Untouchable:
    def __getattr__(self, name):
        raise AssertionError(f"read {name}")

    def __bool__(self):
        raise AssertionError("tested for truth")


def test_an_image_gives_a_small_thumbnail_of_its_first_frame():
    images = torch.zeros(2, 1000, 2000, 3)
    images[0, ..., 0] = 1

    name, thumbnail = run(images)

    assert name == "Good light"
    assert thumbnail.size == (160, 80)
    assert thumbnail.getpixel((80, 40)) == pytest.approx((255, 0, 0), abs=3)


@pytest.mark.parametrize("channels", [1, 3, 4])
@pytest.mark.parametrize("dtype", [torch.float32, torch.float16, torch.bfloat16])
def test_grey_transparent_and_half_precision_images_have_thumbnails(channels, dtype):
    _, thumbnail = run(torch.full((1, 40, 48, channels), 0.5, dtype=dtype))

    assert thumbnail.size == (48, 40)
    assert thumbnail.getpixel((0, 0)) == pytest.approx((128, 128, 128), abs=2)


@pytest.mark.parametrize(("value", "shown"), [(float("nan"), 0), (-1.0, 0), (7.0, 255)])
def test_values_out_of_range_are_clamped_in_the_thumbnail_only(value, shown):
    image = torch.full((1, 8, 8, 3), value)

    _, thumbnail = run(image)

    assert thumbnail.getpixel((0, 0)) == (shown, shown, shown)
    torch.testing.assert_close(image, torch.full((1, 8, 8, 3), value), equal_nan=True)


@pytest.mark.parametrize(
    "make",
    [
        lambda: "a cat",
        lambda: None,
        lambda: {"samples": torch.zeros(1, 4, 8, 8)},
        lambda: torch.zeros(1, 40, 48),
        lambda: torch.zeros(0, 40, 48, 3),
        Untouchable,
    ],
)
def test_other_values_pass_without_a_thumbnail(make, caplog):
    assert run(make()) == ("Good light", None)
    assert not caplog.records


def test_a_thumbnail_that_fails_does_not_fail_the_run(caplog):
    assert run(torch.zeros(1, 8, 8, 3, device="meta")) == ("Good light", None)
    assert "no thumbnail" in caplog.text


def test_the_chinese_texts_name_the_node_and_each_of_its_slots():
    file = Path(__file__).parents[1] / "locales/zh/nodeDefs.json"
    texts = json.loads(file.read_bytes())["BacktrailSnapshot"]
    assert set(texts) == {"display_name", "description", "inputs", "outputs"}
    assert list(texts["inputs"]) == list(BacktrailSnapshot.INPUT_TYPES()["required"])
    assert len(texts["outputs"]) == len(BacktrailSnapshot.RETURN_NAMES)
