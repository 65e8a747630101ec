"""A LoRA that has no effect is a warning on a run that succeeds."""

import uuid

import pytest

from comfy_host import core, node
from sampling import load, rewired, text_to_image, with_lora


def loaded(model, loader):
    prompt = {"model": load("Checkpoint", model), "lora": loader}
    prompt = rewired(prompt, "lora", model=["model", 0], salt=uuid.uuid4().hex)
    return {**prompt, "show": node("Show", value="lora")}


def model_only(name, node_type="LoraLoaderModelOnly"):
    return core(node_type, lora_name=f"{name}.safetensors", strength_model=1.0)


def several(*names, node_type="Loras", strength=1.0):
    files = " ".join(f"{name}.safetensors" for name in names)
    return node(node_type, clip=["model", 1], names=files, strength=strength)


def seen(outcome):
    assert outcome.succeeded
    return outcome.fields("rule", "severity", "node_id", "file")


def warning(name):
    return ("fit.lora", "warning", "lora", f"{name}.safetensors")


@pytest.mark.parametrize(
    "name", ["watercolor_flux", "watercolor_sdxl"], ids=["no known key", "other shapes"]
)
def test_a_lora_with_no_effect_is_a_warning_also_when_cached(host, name):
    prompt = with_lora(text_to_image("sd15"), name)
    without = host.run(text_to_image("sd15"))
    for mode, is_cached in (("report", False), ("error", True)):
        outcome = host.run(prompt, mode)
        assert outcome.seen("show") == without.seen("show")
        assert seen(outcome) == [warning(name)]
        assert outcome.fields("cached", "against", "against_file") == [
            (is_cached, "model", "sd15.safetensors")
        ]
        assert f"{name}.safetensors" in outcome.findings[0]["message"]


def test_a_lora_that_fits_changes_the_result(host):
    prompt = text_to_image("flux")
    assert host.run(with_lora(prompt, "watercolor_flux")).seen("show") != host.run(prompt).seen(
        "show"
    )


@pytest.mark.parametrize("name", ["loha_sd15", "lokr_sd15", "difference_sd15", "diffusers_flux"])
def test_other_kinds_of_lora_are_told_apart_too(host, name):
    assert seen(host.run(loaded(name.split("_")[1], model_only(name)))) == []
    assert seen(host.run(loaded("sdxl", model_only(name)))) == [warning(name)]


def test_a_lora_that_applies_in_part_is_a_note(host):
    outcome = host.run(loaded("sdxl", model_only("sketch_sd15")))
    assert seen(outcome) == [("fit.lora_part", "note", "lora", "sketch_sd15.safetensors")]
    assert "Of its 2 layers, the model took 1." in outcome.findings[0]["message"]


def test_without_a_text_encoder_only_a_lora_that_has_nothing_else_is_reported(host):
    assert seen(host.run(loaded("sd15", model_only("portrait_sd15")))) == []
    assert seen(host.run(loaded("sd15", model_only("words_sd15")))) == [warning("words_sd15")]


def test_the_bypass_loader_is_covered(host):
    loader = model_only("watercolor_sd15", "LoraLoaderBypassModelOnly")
    assert seen(host.run(loaded("flux", loader))) == [warning("watercolor_sd15")]


def test_a_packs_loader_of_several_gets_one_warning_for_each_that_fails(host):
    names = ("watercolor_flux", "watercolor_sd15", "slow_pan_wan", "words_sd15")
    outcome = host.run(loaded("sd15", several(*names)))
    assert seen(outcome) == [warning("watercolor_flux"), warning("slow_pan_wan")]
    assert seen(host.run(loaded("sd15", several(*names, strength=0.0)))) == []


def test_a_loader_that_keeps_its_result_keeps_its_warning(host):
    for _ in range(2):
        outcome = host.run(loaded("flux", several("slow_pan_wan", node_type="LorasOnce")))
        assert "lora" not in outcome.cached
        assert seen(outcome) == [warning("slow_pan_wan")]


def test_a_loader_that_passes_a_model_on_does_not_take_over_its_warning(host):
    prompt = loaded("flux", model_only("slow_pan_wan"))
    prompt["second"] = model_only("watercolor_flux")
    prompt = rewired(prompt, "second", model="lora", strength_model=0.0)
    assert seen(host.run(rewired(prompt, "show", value="second"))) == [warning("slow_pan_wan")]


def test_the_warning_is_no_cause_of_a_later_failure(host):
    prompt = loaded("flux", model_only("slow_pan_wan"))
    outcome = host.run({**prompt, "show": node("Fail", value="lora")})
    assert outcome.fields("rule") == [("fit.lora",)]
    assert outcome.report["failure"]["causes"] == []


def test_a_damaged_lora_fails_with_nothing_of_ours_in_the_traceback(host):
    error = host.run(loaded("sd15", model_only("damaged_sd15"))).message("execution_error")
    assert error["exception_type"] == "KeyError"
    assert "in load_lora" in "".join(error["traceback"])
    assert "backtrail/executor" not in "".join(error["traceback"]).replace("\\", "/")
