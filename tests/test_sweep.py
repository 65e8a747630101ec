"""No false alarm on ComfyUI's own nodes: runs each one whose inputs need no model and no file."""

from backtrail.rules.faults import RULES
from comfy_host import core, node

SOURCES = {
    "IMAGE": core("EmptyImage", width=64, height=64, batch_size=2, color=0x336699),
    "MASK": core("SolidMask", value=0.5, width=64, height=64),
    "LATENT": core("EmptyLatentImage", width=64, height=64, batch_size=2),
    "AUDIO": core("EmptyAudio", duration=0.5, sample_rate=16000, channels=2),
    "CONDITIONING": core("LotusConditioning"),
    "SIGMAS": core("KarrasScheduler", steps=8, sigma_max=14.6, sigma_min=0.03, rho=7.0),
}
CHECKED = {*SOURCES, "INT", "FLOAT", "STRING", "BOOLEAN"}
WIDGETS = {"INT": 1, "FLOAT": 1.0, "STRING": "a cat", "BOOLEAN": False}
# These reach for the graphics driver or for files.
LEFT_OUT = ("GLSL", "Load", "Save", "Webcam", "Record")

# Real faults of ComfyUI's: they return a list as a STRING. docs/types.md lists them.
TEXT_LIST_NODES = {
    "AddTextPrefix",
    "AddTextSuffix",
    "MergeTextLists",
    "ReplaceText",
    "StripWhitespace",
    "TextToLowercase",
    "TextToUppercase",
    "TruncateText",
}


class Unsatisfiable(Exception):
    pass


def value_for(name, kind, options):
    if isinstance(kind, list) or kind == "COMBO":
        choices = kind if isinstance(kind, list) else options.get("options")
        if choices:
            return options.get("default", choices[0])
    elif kind in SOURCES:
        return [kind, 0]
    elif kind in ("*", "COMFY_MATCHTYPE_V3"):
        return ["IMAGE", 0]
    elif kind == "INT" and name in ("width", "height"):
        return max(64, options.get("min", 0))
    elif kind in WIDGETS:
        default = options.get("default")
        return WIDGETS[kind] if default in (None, "") else default
    raise Unsatisfiable


def inputs_for(declared, prefix=""):
    inputs = {}
    for name, (kind, *rest) in declared.get("required", {}).items():
        options = rest[0] if rest else {}
        if kind == "COMFY_DYNAMICCOMBO_V3":
            choice = options["options"][0]
            inputs[prefix + name] = choice["key"]
            inputs |= inputs_for(choice["inputs"], f"{prefix}{name}.")
        else:
            inputs[prefix + name] = value_for(name, kind, options)
    for name, (kind, *_) in declared.get("optional", {}).items():
        if isinstance(kind, str) and kind in SOURCES:
            inputs[prefix + name] = [kind, 0]
    return inputs


def candidates(host):
    for name, info in host.get("/object_info").items():
        is_core = not (info["python_module"] or "custom_nodes").startswith("custom_nodes")
        has_rules = any(isinstance(kind, str) and kind in CHECKED for kind in info["output"])
        if is_core and has_rules and not any(word in name for word in LEFT_OUT):
            try:
                yield name, core(name, **inputs_for(info["input"]))
            except Unsatisfiable:
                continue


def test_comfyuis_own_nodes_raise_no_false_alarm(host):
    queued = {}
    for name, subject in candidates(host):
        prompt = {**SOURCES, "subject": subject, "show": node("Show", value="subject")}
        status, answer = host.request("/prompt", {"prompt": prompt})
        if status == 200:
            queued[name] = host.outcome(answer["prompt_id"])

    alarms = {
        (finding["node_type"], finding["rule"])
        for outcome in queued.values()
        for finding in outcome.findings
        # Nothing takes these outputs, so the rule says what they would be if something did.
        if RULES[finding["rule"]].severity != "note"
    }
    ran = [name for name, outcome in queued.items() if outcome.succeeded]
    assert len(ran) > 150
    assert alarms == {(name, "scalar.list") for name in TEXT_LIST_NODES}


def test_the_findings_on_comfyuis_text_nodes_are_true(host):
    subjects = dict(candidates(host))
    for name in TEXT_LIST_NODES:
        prompt = {"1": subjects[name], "2": core("StringTrim", string=["1", 0], mode="Both")}
        outcome = host.run({**prompt, "9": node("Show", value="2")}, "off")
        assert "'list' object has no" in outcome.message("execution_error")["exception_message"]
