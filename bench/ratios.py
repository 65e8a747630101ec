"""Measures two things side by side, and prints their ratio."""

import statistics
import time
from collections.abc import Callable


def report(name: str, measured: float, baseline: float, unit: str, limit: float) -> bool:
    ratio = measured / baseline
    verdict = "met   " if ratio <= limit else "MISSED"
    print(
        f"{verdict} {name}: {ratio:.3g}x ({measured:.4g} / {baseline:.4g} {unit}; at most {limit}x)"
    )
    return ratio <= limit


def side_by_side(
    measured: Callable[[], float], baseline: Callable[[], float], rounds: int
) -> tuple[float, float]:
    """Medians of alternating turns, after one to warm up. Each goes first in every other round."""
    samples: dict[object, list[float]] = {measured: [], baseline: []}
    for turn in range(rounds + 1):
        for run in (measured, baseline) if turn % 2 else (baseline, measured):
            samples[run].append(run())
    return statistics.median(samples[measured][1:]), statistics.median(samples[baseline][1:])


def milliseconds(action: Callable[[], object]) -> float:
    start = time.perf_counter()
    action()
    return (time.perf_counter() - start) * 1000
