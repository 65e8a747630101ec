"""The table of types, and the two things to do with it: diagnose a value, and convert it."""

import logging
from collections.abc import Callable

from .audio import AUDIO
from .conditioning import CONDITIONING
from .faults import Fault, Host, TypeRules, can_convert, fault
from .finite import check_contents
from .image import IMAGE
from .latent import LATENT
from .mask import MASK
from .scalars import BOOLEAN, FLOAT, INT, STRING
from .sigmas import SIGMAS
from .values import holds_blocker, is_blocker

logger = logging.getLogger(__name__)

TYPES: dict[str, TypeRules] = {
    "IMAGE": IMAGE,
    "MASK": MASK,
    "LATENT": LATENT,
    "AUDIO": AUDIO,
    "CONDITIONING": CONDITIONING,
    "SIGMAS": SIGMAS,
    "INT": INT,
    "FLOAT": FLOAT,
    "STRING": STRING,
    "BOOLEAN": BOOLEAN,
}
BUILT_IN = frozenset(TYPES)

_WRONG_CONTAINERS = {
    "tensor.container",
    "tensor.list",
    "latent.container",
    "latent.no_samples",
    "audio.container",
    "conditioning.container",
    "scalar.type",
    "scalar.list",
}
# One conversion can uncover the next fault: container, axes, dtype, device, range, sample rate.
_MAX_CONVERSIONS = 8
_failures_logged: set[tuple[str, str]] = set()


def diagnose(value: object, type_name: str | None, host: Host) -> list[Fault]:
    """Returns the value's faults. Never raises: a rule that fails has found nothing."""
    if value is None:
        return [fault("value.none")]
    if type_name is None or type_name not in TYPES or is_blocker(value):
        return []
    try:
        faults = TYPES[type_name].diagnose(value, host)
        if faults and holds_blocker(value):
            return []
        # The type's own checks stop at a container that they do not know.
        if any(it.rule in _WRONG_CONTAINERS for it in faults):
            return faults + check_contents(value, found=faults)
        return faults
    except (Exception, SystemExit):
        _log_failure("check", type_name)
        return []


def convert(value: object, type_name: str, host: Host, leaves: Callable[[Fault], bool]) -> object:
    """Returns a value that conforms but for the faults to leave, or else None. Never raises."""
    rules = TYPES[type_name]
    try:
        if value is None or holds_blocker(value):
            return value
        for _ in range(_MAX_CONVERSIONS):
            faults = [found for found in rules.diagnose(value, host) if not leaves(found)]
            if not can_convert(faults):
                return None
            step = next((found for found in faults if found.convertible), None)
            if step is None:
                return value
            value = rules.conversions[step.rule](value)
            if value is None:
                return None
    except (Exception, SystemExit):
        _log_failure("convert", type_name)
    return None


def _log_failure(action: str, type_name: str) -> None:
    if (action, type_name) not in _failures_logged:
        _failures_logged.add((action, type_name))
        message = "[Backtrail] Could not %s a value of type %s, so it goes on unchanged."
        logger.warning(message, action, type_name, exc_info=True)
