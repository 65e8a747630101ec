"""Looks at the call that a frame of a traceback was making. None of a pack's code is run."""

import ast
import inspect
import linecache
import re
import warnings
from collections import deque
from collections.abc import Iterator
from functools import lru_cache, partial
from types import CodeType, FrameType, FunctionType, MethodType, TracebackType

# How Python begins the error for arguments that do not fit a function's parameters.
_REFUSAL = re.compile(r"([\w.<>]+)\(\) (?:got|takes|missing) ")
_MAX_DEPTH = 4
_MAX_OBJECTS = 5000
_MAX_ITEMS = 200


def only_forwards(step: TracebackType, inner: TracebackType | None) -> bool:
    """Whether the frame was handing its own arguments on, as a wrapper does.

    `inner` is the frame that it called, if the call got that far.
    """
    code = step.tb_frame.f_code
    named, *rest = inspect.getargs(code)
    for call in _calls_at(step):
        spread = [it.value for it in call.args if isinstance(it, ast.Starred)]
        spread += [it.value for it in call.keywords if it.arg is None]
        if any(_name_of(it) in rest for it in spread if isinstance(it, ast.Name)):
            return True
        given = {_name_of(it) for it in (*call.args, *(word.value for word in call.keywords))}
        passes_all = set(named) - {"self", "cls"} <= given | {_name_of(call.func)}
        # A wrapper holds the original under another name. A call by its own name is a use.
        if passes_all and named and inner and _name_of(call.func) != inner.tb_frame.f_code.co_name:
            return True
    return False


def refusing_function(error: BaseException, frame: FrameType) -> CodeType | None:
    """Returns the function that could not take the frame's arguments, if that is the error.

    The error gives only the function's name, so it is looked for among what the frame can reach.
    """
    text = error.args[0] if type(error) is TypeError and error.args else None
    refusal = _REFUSAL.match(text) if type(text) is str else None
    if not refusal:
        return None
    functions = (it for it in _reachable_from(frame) if type(it) is FunctionType)
    found = {it.__code__ for it in functions if it.__qualname__ == refusal[1]} - {frame.f_code}
    return found.pop() if len(found) == 1 else None


def _calls_at(step: TracebackType) -> list[ast.Call]:
    calls = _calls_in(step.tb_frame.f_code.co_filename)
    return [it for it in calls if it.lineno <= step.tb_lineno <= (it.end_lineno or it.lineno)]


@lru_cache(maxsize=4)
def _calls_in(filename: str) -> list[ast.Call]:
    """Returns none if the source cannot be read."""
    try:
        # Parsing would repeat the warnings that the file gave when it was imported.
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            tree = ast.parse("".join(linecache.getlines(filename)))
    except (SyntaxError, ValueError):
        return []
    return [it for it in ast.walk(tree) if isinstance(it, ast.Call)]


def _name_of(node: ast.expr) -> str | None:
    if isinstance(node, ast.Attribute):
        return node.attr
    return node.id if isinstance(node, ast.Name) else None


def _reachable_from(frame: FrameType) -> Iterator[object]:
    """Yields the frame's variables, and their members by the names that its code mentions."""
    names = frame.f_code.co_names
    roots = [*frame.f_locals.values(), *map(frame.f_globals.get, names)]
    pending = deque((root, 0) for root in roots)
    seen: set[int] = set()
    while pending and len(seen) < _MAX_OBJECTS:
        value, depth = pending.popleft()
        if id(value) in seen:
            continue
        seen.add(id(value))
        yield value
        if depth < _MAX_DEPTH:
            pending.extend((member, depth + 1) for member in _members_of(value, names))


def _members_of(value: object, names: tuple[str, ...]) -> list[object]:
    if type(value) is MethodType or type(value) is staticmethod or type(value) is classmethod:
        return [value.__func__]
    if type(value) is partial:
        return [value.func]
    if type(value) is dict:
        return list(value.values())[:_MAX_ITEMS]
    if type(value) is list or type(value) is tuple:
        return list(value[:_MAX_ITEMS])
    return [inspect.getattr_static(value, name, None) for name in (*names, "__call__")]
