"""Reads a checkout's commit from its files, since the Registry frowns on subprocesses."""

import re
from pathlib import Path

_COMMIT = re.compile(r"[0-9a-f]{40,64}")


def commit_in(folder: Path) -> str | None:
    """Returns the commit that the folder has checked out, or None if it is no checkout."""
    git = folder / ".git"
    # In a worktree or a submodule, `.git` is a file that names the real folder.
    if link := _text_of(git).removeprefix("gitdir: "):
        git = folder / link
    head = _text_of(git / "HEAD")
    if head.startswith("ref: "):
        head = _resolve(git / _text_of(git / "commondir"), head.removeprefix("ref: "))
    return head if _COMMIT.fullmatch(head) else None


def _resolve(git: Path, ref: str) -> str:
    packed = (line.partition(" ") for line in _text_of(git / "packed-refs").splitlines())
    return _text_of(git / ref) or next((commit for commit, _, name in packed if name == ref), "")


def _text_of(path: Path) -> str:
    try:
        return path.read_text("utf-8", "replace").strip()
    except (OSError, ValueError):
        return ""
