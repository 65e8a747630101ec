"""The flags that the server was started with, without paths, hosts or secrets."""

import re
from collections.abc import Mapping
from enum import Enum

_FLAG = re.compile(r"--[a-z0-9][a-z0-9_-]*")
# The one free text that is kept: the device numbers of `--cuda-device 0,1`.
_DEVICE_IDS = re.compile(r"\d{1,2}(,\d{1,2})*")
# It names the server's address and has no bearing on a run.
_LEFT_OUT = {"--port"}


def launch_flags(argv: list[str], parsed: Mapping[str, object]) -> list[str]:
    """Returns each flag, with its value if ComfyUI parsed that as a number or a choice."""
    names = {word.partition("=")[0] for word in argv[1:]} - _LEFT_OUT
    return [
        " ".join([name, *_safe_words(parsed.get(name[2:].replace("-", "_")))])
        for name in sorted(names)
        if _FLAG.fullmatch(name)
    ]


def _safe_words(value: object) -> list[str]:
    if isinstance(value, set):
        return sorted(word for item in value for word in _safe_words(item))
    if isinstance(value, list):
        return [word for item in value for word in _safe_words(item)]
    if isinstance(value, Enum):
        return [str(value.value)]
    if type(value) in (int, float) or (type(value) is str and _DEVICE_IDS.fullmatch(value)):
        return [str(value)]
    return []
