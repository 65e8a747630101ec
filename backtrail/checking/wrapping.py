"""Wraps functions whose signatures grow, and which other packs may wrap before or after us."""

import inspect
from collections.abc import Awaitable, Callable, Mapping
from dataclasses import dataclass
from functools import wraps
from typing import Protocol, TypeVar, cast

T = TypeVar("T")


class UnexpectedExecutor(Exception):
    pass


class Function(Protocol):
    def __call__(self, *args: object, **kwargs: object) -> object: ...


@dataclass
class Call:
    """One call on its way to the wrapped function. All arguments are forwarded as they came."""

    function: Function
    # The names of the leading parameters, which a caller may give by position or by name.
    names: tuple[str, ...]
    args: tuple[object, ...]
    kwargs: Mapping[str, object]

    def get(self, name: str, cls: type[T], default: T | None = None) -> T:
        index = self.names.index(name)
        value = self.args[index] if index < len(self.args) else self.kwargs.get(name, default)
        if value is None or not isinstance(value, cls):
            raise UnexpectedExecutor(f"{name} is {type(value).__name__}, not {cls.__name__}")
        return value

    def set(self, name: str, value: object) -> None:
        index = self.names.index(name)
        if index < len(self.args):
            self.args = (*self.args[:index], value, *self.args[index + 1 :])
        else:
            self.kwargs = {**self.kwargs, name: value}

    def proceed(self) -> object:
        return self.function(*self.args, **self.kwargs)

    async def proceed_async(self) -> object:
        return await cast("Awaitable[object]", self.proceed())


@dataclass(frozen=True)
class Wrap:
    owner: object
    name: str
    parameters: tuple[str, ...]
    around: Callable[[Call], object]

    def verify(self) -> None:
        function = getattr(self.owner, self.name, None)
        if not callable(function):
            raise UnexpectedExecutor(f"it has no {self.name}")
        try:
            inspect.signature(function).bind_partial(*self.parameters)
        except TypeError:
            raise UnexpectedExecutor(f"{self.name} takes other arguments") from None
        # Another pack's plain wrapper may hand on a coroutine, so only the reverse is wrong.
        if inspect.iscoroutinefunction(function) and not inspect.iscoroutinefunction(self.around):
            raise UnexpectedExecutor(f"{self.name} is asynchronous")

    def apply(self) -> None:
        function = getattr(self.owner, self.name)

        @wraps(function)
        def wrapper(*args: object, **kwargs: object) -> object:
            return self.around(Call(function, self.parameters, args, kwargs))

        @wraps(function)
        async def async_wrapper(*args: object, **kwargs: object) -> object:
            return await cast("Awaitable[object]", wrapper(*args, **kwargs))

        is_async = inspect.iscoroutinefunction(self.around)
        setattr(self.owner, self.name, async_wrapper if is_async else wrapper)
