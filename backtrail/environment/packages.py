"""The Python packages that are installed, and the modules that each brings."""

import re
from contextlib import suppress
from functools import cache
from importlib.metadata import Distribution, distributions
from typing import NamedTuple


class Package(NamedTuple):
    name: str
    version: str
    modules: list[str]


@cache
def installed_packages() -> dict[str, Package]:
    """Returns the packages by name. Of two with one name, the first is what Python imports."""
    found: dict[str, Package] = {}
    for distribution in distributions():
        # An interrupted install leaves metadata that cannot be read.
        with suppress(Exception):
            package = _read(distribution)
            found.setdefault(package.name, package)
    return dict(sorted(found.items()))


def package_of(module: str) -> str:
    """Returns the package that brings a top-level module, such as `pillow` for `PIL`."""
    packages = installed_packages()
    if (name := _normalized(module)) in packages:
        return name
    return next((it.name for it in packages.values() if module in it.modules), name)


def _read(distribution: Distribution) -> Package:
    metadata = distribution.metadata
    modules = (distribution.read_text("top_level.txt") or "").split()
    return Package(_normalized(metadata["Name"]), metadata["Version"].strip(), modules)


def _normalized(name: str) -> str:
    return re.sub(r"[-_.]+", "-", name).lower()
