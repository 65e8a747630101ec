"""Wraps functions whose signatures grow, and which other packs may wrap before or after us."""

import inspect
from collections.abc import Awaitable, Callable
from dataclasses import dataclass
from functools import partial, update_wrapper, wraps
from typing import NamedTuple, Protocol, TypeVar, cast

T = TypeVar("T")


class UnexpectedExecutor(Exception):
    """The executor differs from those that Backtrail knows, so checking must turn itself off."""


class Function(Protocol):
    def __call__(self, *args: object, **kwargs: object) -> object: ...


def expect(name: str, value: object, cls: type[T]) -> T:
    if value is None or not isinstance(value, cls):
        raise UnexpectedExecutor(f"{name} is {type(value).__name__}, not {cls.__name__}")
    return value


@dataclass
class Call:
    """One call on its way to the wrapped function. All arguments are forwarded as they came."""

    function: Function
    # The names of the leading parameters, which a caller may give by position or by name.
    names: list[str]
    args: list[object]
    kwargs: dict[str, object]

    def get(self, name: str, cls: type[T], default: T | None = None) -> T:
        index = self.names.index(name)
        value = self.args[index] if index < len(self.args) else self.kwargs.get(name, default)
        return expect(name, value, cls)

    def set(self, name: str, value: object) -> None:
        if (index := self.names.index(name)) < len(self.args):
            self.args[index] = value
        else:
            self.kwargs[name] = value

    def proceed(self) -> object:
        return self.function(*self.args, **self.kwargs)

    async def proceed_async(self) -> object:
        return await cast("Awaitable[object]", self.proceed())


class Before(NamedTuple):
    """Sees a call of an async function before it starts, and is not on the stack while it runs."""

    observe: Callable[[Call], None]


class _ObservedFunction(partial[object]):
    """Hands on the function's coroutine without awaiting it, and so is in none of its tracebacks.

    As a `partial` it still passes `inspect.iscoroutinefunction`, by which other packs choose how
    to wrap the function.
    """

    observe: Callable[[list[object], dict[str, object]], None]

    def __call__(self, /, *args: object, **kwargs: object) -> object:
        self.observe(list(args), kwargs)
        return self.func(*args, **kwargs)


Around = Callable[[Call], object]


def wrap_all(*targets: tuple[object, str, str, Around | Before]) -> None:
    """Wraps all of the functions, or raises and wraps none.

    A target is a function's owner, its name, its leading parameters, and what to call instead.
    """
    wrappers = [_wrapper(owner, name, names.split(), it) for owner, name, names, it in targets]
    for (owner, name, *_), wrapper in zip(targets, wrappers, strict=True):
        setattr(owner, name, wrapper)


def _wrapper(owner: object, name: str, names: list[str], around: Around | Before) -> object:
    function = getattr(owner, name, None)
    if not callable(function):
        raise UnexpectedExecutor(f"it has no {name}")
    try:
        inspect.signature(function).bind_partial(*names)
    except TypeError:
        raise UnexpectedExecutor(f"{name} takes other arguments") from None
    if isinstance(around, Before):
        observed = _ObservedFunction(function)
        update_wrapper(observed, function)
        observed.observe = lambda args, kwargs: around.observe(Call(function, names, args, kwargs))
        return observed
    is_async = inspect.iscoroutinefunction(around)
    # Another pack's plain wrapper may hand on a coroutine, so only the reverse is wrong.
    if inspect.iscoroutinefunction(function) and not is_async:
        raise UnexpectedExecutor(f"{name} is asynchronous")

    def wrapper(*args: object, **kwargs: object) -> object:
        return around(Call(function, names, list(args), kwargs))

    async def async_wrapper(*args: object, **kwargs: object) -> object:
        return await cast("Awaitable[object]", wrapper(*args, **kwargs))

    return wraps(function)(async_wrapper if is_async else wrapper)
