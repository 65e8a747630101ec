"""Misfits between pictures, latents or texts: sizes, frame counts and the widths of two texts."""

from collections.abc import Iterator, Sequence
from itertools import combinations

from .errors import Error
from .misfits import Misfit, of_kind
from .parts import Frames, Latent, Model, Part, Text


def size_misfits(parts: Sequence[Part], model: Model | None, error: Error) -> Iterator[Misfit]:
    """Yields those that the error bears out. Neither side is wrong alone; the later is named."""
    # A layer's error lists many sizes, none of which is the trouble.
    if error.widths or error.channels:
        return
    # Inside a model, sizes that the error does not name may be those of anything.
    if model and error.is_inside(model.core) and not error.numbers:
        return
    distinct: dict[object, Frames] = {}
    for it in of_kind(parts, Frames):
        distinct.setdefault((type(it), it.size, it.count), it)
    # A latent is smaller than its pictures, so only the error's numbers tell that they must agree.
    pairs = sorted(combinations(distinct.values(), 2), key=_are_mixed)
    for first, second in (it for it in pairs if error.numbers or not _are_mixed(it)):
        if _shows_sizes(first, second, error):
            yield Misfit("fit.size", second, first, "size", _size(second), _size(first))
        elif _shows_counts(first, second, error):
            yield Misfit("fit.frames", second, first, "frames", second.count, first.count)
    texts = {text.width: text for text in of_kind(parts, Text)}
    for one, two in combinations(texts.values(), 2):
        if error.names(one.width, two.width):
            yield Misfit("fit.texts", two, one, "width", two.width, one.width)
    for latent in of_kind(parts, Latent):
        for side in latent.size or ():
            # Halving an odd side and doubling it again leaves it one off.
            for even in (side - 1, side + 1) if side % 2 and side > 1 else ():
                if error.numbers == {side, even}:
                    yield Misfit("fit.odd_size", latent, model, "size", _size(latent), even)


def _are_mixed(pair: tuple[Frames, Frames]) -> bool:
    return type(pair[0]) is not type(pair[1])


def _shows_sizes(first: Frames, second: Frames, error: Error) -> bool:
    sides = zip(first.size or (), second.size or (), strict=False)
    differing = [pair for pair in sides if pair[0] != pair[1]]
    if error.numbers:
        return any(error.names(*pair) for pair in differing)
    return bool(differing) and error.is_about_size and not error.is_about_count


def _shows_counts(first: Frames, second: Frames, error: Error) -> bool:
    if first.count == second.count:
        return False
    if not error.numbers:
        return error.is_about_count or error.overrun == min(first.count, second.count)
    # Three and four may just as well be the channels of RGB and RGBA.
    counts = {first.count, second.count}
    if counts == {first.channels, second.channels}:
        return False
    # Most shapes have a 1 in them.
    return error.numbers == counts if 1 in counts else error.names(*counts)


def _size(frames: Frames) -> str:
    return "x".join(map(str, frames.size or ()))
