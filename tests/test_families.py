"""The widths that Backtrail reads off each of ComfyUI's families are those of its layers."""

import json
import os
import re
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

from comfy_host import ROOT

BACKENDS = {
    Path(folder).name.split("-")[1]: folder
    for folder in os.environ["BACKTRAIL_BACKENDS"].split(os.pathsep)
}
START = (
    "import comfy.options; comfy.options.enable_args_parsing();"
    "import meta_families; meta_families.main()"
)


def survey(folder):
    path = os.pathsep.join((folder, str(ROOT), str(ROOT / "tests")))
    done = subprocess.run(
        [sys.executable, "-c", START, "--cpu"],
        env={**os.environ, "PYTHONPATH": path, "OMP_NUM_THREADS": "1"},
        cwd=folder,
        capture_output=True,
        encoding="utf-8",
    )
    assert done.returncode == 0, done.stderr
    return json.loads(done.stdout.splitlines()[-1])


@pytest.fixture(scope="module")
def surveys():
    with ThreadPoolExecutor() as pool:
        return dict(zip(BACKENDS, pool.map(survey, BACKENDS.values()), strict=True))


@pytest.mark.parametrize("version", BACKENDS)
@pytest.mark.parametrize("width", ["text_width", "vision_width", "input_channels"])
def test_a_width_is_that_of_the_layer_or_unknown(surveys, version, width):
    built = {name: it for name, it in surveys[version].items() if "read" in it}
    read = {name: it["read"][width] for name, it in built.items() if it["read"][width]}
    assert read
    assert read == {name: built[name]["measured"].get(width) for name in read}


@pytest.mark.parametrize("version", BACKENDS)
def test_the_manual_has_the_counts(surveys, version):
    built = [it for it in surveys[version].values() if "read" in it]
    counts = [
        len(surveys[version]),
        len(built),
        sum(bool(it["read"]["text_width"]) for it in built),
        # A forward pass has taken a latent of the channels that were read.
        sum(it["measured"].get("channels") == it["read"]["channels"] for it in built),
    ]
    manual = (ROOT / "docs/misfits.md").read_text("utf-8")
    row = re.search(rf"^\| {re.escape(version)} +\|(.+)\|$", manual, re.MULTILINE)
    assert [int(cell) for cell in row[1].split("|")] == counts
