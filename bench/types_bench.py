"""What checking and describing cost: on a large value, and on a long chain of trivial nodes."""

import os
import statistics
import sys
from collections.abc import Callable
from pathlib import Path

import torch
from ratios import milliseconds, report, side_by_side
from torch.profiler import ProfilerActivity, profile

ROOT = Path(__file__).parents[1]
sys.path[:0] = [str(ROOT), str(ROOT / "tests")]

from backtrail import check  # noqa: E402
from backtrail.rules.descriptions import describe_output  # noqa: E402
from comfy_host import fresh, node, start_host  # noqa: E402

FRAMES, HEIGHT, WIDTH = 81, 720, 1280
CHAIN = 500

# Keeps the profiler's own log out of the figures.
os.environ["KINETO_LOG_LEVEL"] = "6"


def largest_allocation(action: Callable[[], object]) -> int:
    with profile(activities=[ProfilerActivity.CPU], profile_memory=True) as recorded:
        action()
    return max(max(it.cpu_memory_usage, it.self_cpu_memory_usage) for it in recorded.events())


def bench_video(name: str, video: torch.Tensor) -> list[bool]:
    def look() -> str:
        """Does what a run does with an output."""
        assert check(video, "IMAGE") == []
        return describe_output([video], "IMAGE").text()

    assert look() == f"{FRAMES} images, {WIDTH}×{HEIGHT}, values 0..1"
    times = side_by_side(lambda: milliseconds(look), lambda: milliseconds(video.sum), 25)
    checked, copied = (largest_allocation(it) / 1e6 for it in (look, video.clone))
    return [
        report(f"checking {name} / sum", *times, "ms", 1.6),
        report(f"largest temporary in checking {name} / a copy", checked, copied, "MB", 0.01),
    ]


def bench_chain() -> bool:
    node_phases: dict[str, list[float]] = {"report": [], "off": []}
    with start_host("stable") as host:

        def run(mode: str) -> float:
            prompt = {"0": fresh("Int", case="INT good")}
            prompt |= {str(at): node("PassInt", value=str(at - 1)) for at in range(1, CHAIN)}
            prompt["show"] = node("Show", value=str(CHAIN - 1))
            outcome = host.run(prompt, mode)
            assert outcome.succeeded
            assert (outcome.cached, outcome.report["mode"]) == (set(), mode)
            start, first_node, end = (
                outcome.message(f"execution_{it}")["timestamp"]
                for it in ("start", "cached", "success")
            )
            node_phases[mode].append(end - first_node)
            return float(end - start)

        times = side_by_side(lambda: run("report"), lambda: run("off"), 7)
    # Most of such a run goes into ComfyUI's cache keys, before the first node.
    checked, unchecked = (statistics.median(it[1:]) for it in node_phases.values())
    print(f"       from the first node on: {checked:.4g} / {unchecked:.4g} ms")
    return report(f"{CHAIN} trivial nodes, mode report / off", *times, "ms", 1.05)


results = bench_video("81 frames of 720p", torch.rand(FRAMES, HEIGHT, WIDTH, 3))
results += bench_video("their movedim view", torch.rand(FRAMES, 3, HEIGHT, WIDTH).movedim(1, -1))
results.append(bench_chain())
sys.exit(not all(results))
