"""Tells whose code a source file is."""

import os
import sys
import sysconfig
from collections.abc import Mapping
from pathlib import Path
from typing import NamedTuple

from .packages import package_of

COMFYUI = "ComfyUI"


class Owner(NamedTuple):
    """A pack, ComfyUI, or a Python package. Python's own code has neither name."""

    pack: str | None = None
    package: str | None = None


class Owners:
    def __init__(self, packs: Mapping[str, Path]) -> None:
        """`packs` has the folder or the one file of each pack, and ComfyUI's folder."""
        roots = {path: Owner(name) for name, path in packs.items()}
        roots[Path(sysconfig.get_path("stdlib"))] = Owner()
        self._roots = {form: owner for path, owner in roots.items() for form in _forms(path)}
        sites = (it for it in map(Path, sys.path) if it.name in ("site-packages", "dist-packages"))
        self._sites = {form for path in sites for form in _forms(path)}

    def of(self, filename: str) -> Owner:
        """The nearest folder decides, since packs and packages can lie inside ComfyUI's."""
        # Generated code has a name such as `<string>`, which must not count as a relative path.
        if filename.startswith("<"):
            return Owner()
        path = Path(os.path.abspath(filename))
        for inner in (path, *path.parents):
            if inner in self._roots:
                return self._roots[inner]
            if inner.parent in self._sites:
                return Owner(package=package_of(inner.name.partition(".")[0]))
        return Owner()


def _forms(path: Path) -> set[Path]:
    """A linked pack's modules have the link's path, or the target's if the pack resolves it."""
    return {Path(os.path.abspath(path)), Path(os.path.realpath(path))}
