"""Rules for what a node's function returns as a whole."""

from collections.abc import Sequence, Sized
from dataclasses import replace

from .faults import Fault, fault
from .values import as_dict, as_items, as_tensor, is_a

_TEXT = (str, bytes, bytearray)


def diagnose_result(result: object, declared: int | None) -> Fault | None:
    """Checks the tuple. `declared` is the number of outputs, or None if any number will do."""
    if result is None:
        return fault("return.none")
    items = as_items(result)
    if items is None:
        # ComfyUI takes any sequence of outputs, but text is never meant as one.
        is_sequence = issubclass(type(result), Sequence) and not issubclass(type(result), _TEXT)
        if declared == 0 or is_sequence:
            return None
        return _loud_without_items(result, fault("return.not_tuple", declared == 1))
    if not declared or len(items) == declared:
        return None
    rule = "return.too_few" if len(items) < declared else "return.too_many"
    return fault(rule, returned=str(len(items)), declared=str(declared))


def diagnose_list_output(value: object, type_name: str | None) -> Fault | None:
    """Checks an output marked OUTPUT_IS_LIST that is neither a list nor a tuple.

    ComfyUI iterates it. That is right for a generator, or a batch of masks, so only values that
    surely break or fall apart are faults.
    """
    tensor = as_tensor(value)
    is_one_item = (
        any(is_a(value, cls) for cls in (str, int, float))
        or (type_name in ("LATENT", "AUDIO") and as_dict(value) is not None)
        or (type_name == "IMAGE" and tensor is not None and tensor.ndim < 5)
    )
    if not is_one_item and value is not None:
        return None
    return _loud_without_items(value, fault("return.not_list", is_one_item))


def _loud_without_items(value: object, found: Fault) -> Fault:
    """ComfyUI takes items out of the value. If it has none, the run fails whoever is linked."""
    return found if issubclass(type(value), Sized) else replace(found, loud="always")
