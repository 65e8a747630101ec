"""What a node's error says about sizes, and inside which objects it was raised.

Two parts that differ are reported only if the error bears that out, since a node can fail for
another reason before it gets to them.
"""

import re
from dataclasses import dataclass
from traceback import walk_tb

from ..values import is_a
from .objects import shape_of

_SIZE = r"\b(?:size|shape|dimension|resolution|width|height|images)"
_COUNT = r"\b(?:frame|batch|length|count|number of)"
_DIFFERS = r"match|\bsame\b|\bequal|\bdiffer|broadcast|\binvalid for|\bbut got|\bincompatible"
# The positions of axes and of list items, which are no sizes.
_POSITIONS = r"\b(?:dimension|dim|index|entry|number|axis|argument) \d+|\bmat[12]\b"

# The errors of a layer that is given another width or other channels than it takes.
_WIDTHS = (
    r"mat1 and mat2 shapes cannot be multiplied \(\d+x(?P<given>\d+) and (?P<taken>\d+)x",
    r"normalized_shape=\[(?P<taken>\d+)\].* got input of size ?\[(?:\d+, )*(?P<given>\d+)\]",
    r"param with shape torch.Size\(\[(?:\d+, )*(?P<taken>\d+)\]\) from checkpoint, "
    r"the shape in current model is torch.Size\(\[(?:\d+, )*(?P<given>\d+)\]",
)
_CHANNELS = (r"to have (?P<taken>\d+) channels, but got (?P<given>\d+)",)
# The errors that pick out the two sizes which differ. Some go on to list whole shapes.
_PAIRS = (
    r"tensor (?:a )?\((?P<given>\d+)\) must match the [a-z ]+\((?P<taken>\d+)\)",
    r"Expected size (?P<taken>\d+) but got size (?P<given>\d+)",
)
_MAX_CHAINED_ERRORS = 5
_MAX_LENGTH = 2000


@dataclass(frozen=True)
class Error:
    # Whether it says that two sizes differ, and that two counts do. Torch's errors mean either.
    is_about_size: bool
    is_about_count: bool
    # The sizes that it names, if so.
    numbers: frozenset[int]
    # What a layer was given and what it takes, if it refused a width or a count of channels.
    widths: tuple[int, int] | None
    channels: tuple[int, int] | None
    # The length of a batch, if a loop went just past its end.
    overrun: int | None
    # The channels of the latent that a model was running on. A sampler may have refitted it.
    sampled_channels: int | None
    # Whether an axis was missing, and whether an argument was.
    lacks_axis: bool
    lacks_argument: bool
    # The ids of the objects whose methods were running, and the names of all running functions.
    owners: frozenset[int]
    functions: frozenset[str]

    def may_be_misfit(self) -> bool:
        return self.is_about_size or self.is_about_count or self.lacks_axis or self.lacks_argument

    def names(self, *sizes: int | None) -> bool:
        return self.numbers.issuperset(sizes)

    def is_inside(self, *owners: object) -> bool:
        return any(id(owner) in self.owners for owner in owners)


def read_error(error: BaseException) -> Error:
    chain = [error]
    while chain[-1].__cause__ and len(chain) < _MAX_CHAINED_ERRORS:
        chain.append(chain[-1].__cause__)
    # A pack's own `__str__` is foreign code.
    text = " ".join(arg for it in chain for arg in it.args if type(arg) is str)[:_MAX_LENGTH]
    frames = [frame for it in chain for frame, _ in walk_tb(it.__traceback__)]
    widths, channels = _given_and_taken(_WIDTHS, text), _given_and_taken(_CHANNELS, text)
    differs = _has(_DIFFERS, text)
    is_about_size = bool(widths or channels) or (differs and _has(_SIZE, text))
    is_about_count = differs and _has(_COUNT, text)
    sizes = re.sub(_POSITIONS, "", text) if is_about_size or is_about_count else ""
    numbers = _given_and_taken(_PAIRS, text) or map(int, re.findall(r"\d+", sizes))
    overrun = re.search(
        r"index (\d+) is out of bounds for (?:dimension|axis) 0 with size \1\b", text
    )
    applying = (it.f_locals.get("x") for it in frames if it.f_code.co_name == "apply_model")
    sampled = shape_of(next(applying, None))
    return Error(
        is_about_size=is_about_size,
        is_about_count=is_about_count,
        numbers=frozenset(numbers),
        widths=widths,
        channels=channels,
        overrun=int(overrun[1]) if overrun else None,
        sampled_channels=sampled[1] if len(sampled) > 1 else None,
        lacks_axis=is_a(chain[-1], IndexError),
        lacks_argument=_has(r"\bNone|'pooled_output'|needs a VAE", text),
        owners=frozenset(id(it.f_locals["self"]) for it in frames if "self" in it.f_locals),
        functions=frozenset(frame.f_code.co_name for frame in frames),
    )


def _has(pattern: str, text: str) -> bool:
    return re.search(pattern, text, re.IGNORECASE) is not None


def _given_and_taken(patterns: tuple[str, ...], text: str) -> tuple[int, int] | None:
    found = next(filter(None, (re.search(pattern, text) for pattern in patterns)), None)
    return (int(found["given"]), int(found["taken"])) if found else None
