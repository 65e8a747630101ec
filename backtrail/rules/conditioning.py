"""CONDITIONING: a list of [embedding, options] pairs. The embedding may be None."""

import torch

from .faults import Fault, Host, TypeRules, can_convert, fault
from .finite import check_contents
from .tensors import check_data, diagnose_tensor
from .values import as_array, as_dict, as_items, as_tensor, is_a, is_unreadable_mapping


def _check_embedding(tensor: torch.Tensor, _host: Host) -> Fault | None:
    usual = tensor.ndim >= 3 and tensor.is_floating_point()
    return None if usual else fault("conditioning.unusual")


def _as_pair(value: object) -> list[object] | None:
    pair = as_items(value)
    if pair is None or len(pair) < 2 or as_array(pair[0]) is not None or is_a(pair[0], str):
        return None
    return pair if as_dict(pair[1]) is not None or is_unreadable_mapping(pair[1]) else None


def _diagnose_pair(pair: list[object], host: Host) -> list[Fault]:
    # Some models have embeddings of their own making, which only they can judge.
    embedding = as_tensor(pair[0])
    checks = [_check_embedding, check_data()]
    faults = [] if embedding is None else diagnose_tensor(embedding, host, checks)
    return faults + check_contents(pair, found=faults, read=embedding)


def _diagnose(value: object, host: Host) -> list[Fault]:
    entries = as_items(value)
    pairs = [pair for entry in entries or [] if (pair := _as_pair(entry))]
    if entries is None or len(pairs) < len(entries):
        lone = _as_pair(value)
        convertible = lone is not None and can_convert(_diagnose_pair(lone, host))
        return [fault("conditioning.container", convertible)]
    by_rule = {found.rule: found for pair in pairs for found in _diagnose_pair(pair, host)}
    return list(by_rule.values())


CONDITIONING = TypeRules(
    "list[[Tensor[B,T,D], dict], ...]",
    _diagnose,
    {"conditioning.container": lambda pair: [pair]},
)
