import json
import re
from pathlib import Path
from types import SimpleNamespace

import pytest
import torch

from backtrail import check, conform
from backtrail.rules import table
from backtrail.rules.faults import RULES, Host
from backtrail.rules.tensors import check_device, check_placement, extent
from values import BINARY, CASES, NAN, RGB, LazyAudio, fingerprint, rand

ROOT = Path(__file__).parents[1]

# No mode converts a note, but `conform` does, since its caller asks for it.
CONFORMED = {"MASK no batch": BINARY, "MASK bool, no batch": BINARY}


@pytest.mark.parametrize("name", CASES)
def test_case(name):
    type_name, value, finding, converted = CASES[name]
    converted = CONFORMED.get(name, converted)
    before = fingerprint(value)

    problems = check(value, type_name)
    result = conform(value, type_name)

    assert ", ".join(f"{it.rule} {it.severity}" for it in problems) == (finding or "")
    assert any(it.repairable for it in problems) == (converted is not None)
    if converted is None:
        assert result is value
    else:
        assert fingerprint(result) == fingerprint(converted)
    assert fingerprint(value) == before
    assert LazyAudio.touches == 0


def test_an_ambiguous_image_gives_both_readings():
    [problem] = check(rand(3, 40, 48), "IMAGE")
    assert "channels first, or 3 grey frames" in problem.message
    assert problem.received == "Tensor[3,40,48] float32"


def test_nan_is_first_seen_here():
    [problem] = check(CASES["LATENT nan"].value, "LATENT")
    assert "first seen here" in problem.message


def test_a_value_is_never_converted_in_part():
    image = torch.full((40, 48, 3), NAN)
    assert [(it.rule, it.repairable) for it in check(image, "IMAGE")] == [
        ("image.no_batch", False),
        ("tensor.nan", False),
    ]
    assert conform(image, "IMAGE") is image


@pytest.mark.parametrize("value", ["a secret", ["a secret"], {"a secret": "a secret"}, b"secret"])
def test_no_text_of_a_value_is_repeated(value):
    assert "secret" not in repr(check(value, "IMAGE"))


def test_float16_conforms_where_comfyui_uses_it():
    assert table.diagnose(RGB.half(), "IMAGE", Host(float16=True)) == []
    assert table.diagnose(RGB, "IMAGE", Host(float16=True)) == []


def test_a_gpu_is_right_only_where_comfyui_keeps_values_there():
    on_gpu = SimpleNamespace(device=torch.device("cuda", 0))
    assert check_device(on_gpu, Host()).severity == "warning"
    assert check_placement(on_gpu, Host()).severity == "note"
    assert check_device(on_gpu, Host(device="cuda")) is None
    assert check_device(RGB, Host(device="cuda")) is None


def test_a_tensor_subclass_is_checked_without_running_its_code():
    class Traced(torch.Tensor):
        @classmethod
        def __torch_function__(cls, *args, **kwargs):
            pytest.fail("The subclass was called")

    assert [it.rule for it in check(RGB[0].as_subclass(Traced), "IMAGE")] == ["image.no_batch"]


VIEWS = {
    "dense": lambda it: it,
    "permuted": lambda it: it.movedim(1, -1),
    "cropped": lambda it: it[:, :, 1:, :-1],
    "expanded": lambda it: it[None].expand(3, *it.shape),
}


@pytest.mark.parametrize("view", VIEWS)
@pytest.mark.parametrize("dtype", [torch.float32, torch.bfloat16, torch.float8_e5m2])
def test_one_nan_is_found_anywhere_in_any_view(view, dtype):
    clean = rand(2, 3, 301, 307)
    shown = VIEWS[view](clean.to(dtype))
    assert extent(shown) == (shown.float().min(), shown.float().max())
    for position in [(0, 0, 1, 0), (0, 2, 150, 77), (1, 2, 300, 305)]:
        spoiled = clean.clone()
        spoiled[position] = NAN
        assert str(extent(VIEWS[view](spoiled.to(dtype)))) == "(nan, nan)"


def test_a_value_that_holds_itself_is_searched_once():
    latent = {"samples": rand(1, 4, 8, 8), "masks": [rand(8, 8) * NAN]}
    latent = {"first": [latent] * 50, **latent}
    latent["masks"][:0] = [latent] * 50
    assert [it.rule for it in check(latent, "LATENT")] == ["tensor.nan"]


def test_a_misspelt_type_is_refused():
    with pytest.raises(ValueError, match="No rules for the type 'IMGAE'"):
        check(RGB, "IMGAE")


def test_every_rule_has_texts_and_a_row_in_the_manual():
    groups = json.loads((ROOT / "backtrail/locales/en.json").read_bytes())["findings"]
    texts = {f"{group}.{name}" for group in groups for name in groups[group] if group != "other"}
    manual = (ROOT / "docs/types.md").read_text("utf-8")
    rows = re.findall(r"^\| `(\w+\.\w+)` +\| (error|warning|note) ", manual, re.MULTILINE)
    assert texts == set(RULES)
    assert dict(rows) == {name: rule.severity for name, rule in RULES.items()}
