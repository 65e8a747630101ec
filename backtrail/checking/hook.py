"""The wrappers around ComfyUI's executor, which has no public hook for node outputs.

Nothing of ours may fail a run, so each step is guarded. docs/types.md lists what is wrapped.
"""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass
from typing import Protocol, cast

from .cache import OutputCache
from .checker import Checker
from .graph import DynamicPrompt
from .reports import Status
from .run import ConformanceError, Run
from .wrapping import Call, UnexpectedExecutor, Wrap

_ENDS: dict[str, Status] = {"execution_success": "success", "execution_interrupted": "interrupted"}


class Caches(Protocol):
    outputs: OutputCache


class Executor(Protocol):
    caches: Caches


@dataclass
class Turn:
    """One call of `execute`. A lazy, async or expanding node has several."""

    run: Run
    node_id: str
    node_type: str

    def is_about(self, call: Call) -> bool:
        """Some nodes run other nodes through the executor's functions."""
        node, node_class = call.get("obj", object), self.run.graph.node_class(self.node_id)
        return node is node_class or type(node) is node_class


_run: ContextVar[Run | None] = ContextVar("backtrail_run", default=None)
_turn: ContextVar[Turn | None] = ContextVar("backtrail_turn", default=None)


class Hook:
    def __init__(self, checker: Checker) -> None:
        self._checker = checker

    def install(self, execution: object) -> None:
        """Wraps all of the functions or none."""
        executor = getattr(execution, "PromptExecutor", None)
        run_names = ("self", "prompt", "prompt_id", "extra_data", "execute_outputs")
        turn_names = ("server", "dynprompt", "caches", "current_item")
        call_names = ("prompt_id", "unique_id", "obj", "input_data_all")
        wraps = [
            Wrap(executor, "execute_async", run_names, self._around_run),
            Wrap(executor, "add_message", ("self", "event", "data"), self._around_message),
            Wrap(execution, "execute", turn_names, self._around_turn),
            Wrap(execution, "get_output_data", call_names, self._around_call),
            Wrap(
                execution, "get_output_from_returns", ("return_values", "obj"), self._around_returns
            ),
            Wrap(execution, "merge_result_data", ("results", "obj"), self._around_merge),
        ]
        with self._guard():
            for wrap in wraps:
                wrap.verify()
            for wrap in wraps:
                wrap.apply()

    @contextmanager
    def _guard(self, turn: Turn | None = None) -> Iterator[None]:
        try:
            yield
        except ConformanceError:
            raise
        except Exception as error:
            if turn is None or isinstance(error, UnexpectedExecutor):
                self._checker.turn_off(error)
            else:
                self._checker.skip(turn.node_type)

    def _current_turn(self) -> Turn | None:
        return None if self._checker.unsupported else _turn.get()

    async def _around_run(self, call: Call) -> object:
        run = None
        if not self._checker.unsupported:
            with self._guard():
                run = self._checker.start(
                    call.get("prompt", dict),
                    call.get("prompt_id", str),
                    call.get("extra_data", dict, {}),
                    call.get("execute_outputs", list, []),
                    cast("Executor", call.get("self", object)).caches.outputs,
                )
        token = _run.set(run)
        try:
            return await call.proceed_async()
        finally:
            _run.reset(token)
            if run:
                with self._guard():
                    run.report.end("error")

    def _around_message(self, call: Call) -> object:
        if (run := _run.get()) and not self._checker.unsupported:
            with self._guard():
                event, data = call.get("event", str), call.get("data", dict)
                if event == "execution_cached":
                    call.set("data", {**data, "nodes": run.prepare_cache(data["nodes"])})
                elif event == "execution_error":
                    run.report.end("error", run.ledger.failure(data["node_id"], data["node_type"]))
                elif event in _ENDS:
                    run.report.end(_ENDS[event])
        return call.proceed()

    async def _around_turn(self, call: Call) -> object:
        run, turn = _run.get(), None
        if run and run.policy.mode != "off" and not self._checker.unsupported:
            with self._guard():
                run.graph.prompt = cast("DynamicPrompt", call.get("dynprompt", object))
                node_id = call.get("current_item", str)
                turn = Turn(run, node_id, run.graph.node_type(node_id))
        token = _turn.set(turn)
        try:
            outcome = await call.proceed_async()
        finally:
            _turn.reset(token)
        if turn:
            with self._guard():
                _, details, error = cast("tuple[object, dict[str, object], object]", outcome)[:3]
                if isinstance(error, ConformanceError):
                    # A value that was checked at an input stops the run at the node that made it.
                    details["node_id"] = error.node_id
            with self._guard(turn):
                turn.run.recall(turn.node_id)
        return outcome

    async def _around_call(self, call: Call) -> object:
        if turn := self._current_turn():
            with self._guard(turn):
                if call.get("unique_id", str) == turn.node_id and turn.is_about(call):
                    turn.run.review_inputs(turn.node_id, call.get("input_data_all", dict))
        return await call.proceed_async()

    def _around_returns(self, call: Call) -> object:
        turn, is_reviewed = self._current_turn(), False
        if turn:
            with self._guard(turn):
                if turn.is_about(call):
                    returns = call.get("return_values", list)
                    call.set("return_values", turn.run.review_returns(turn.node_id, returns))
                    is_reviewed = True
        merged = call.proceed()
        if turn and is_reviewed and not turn.run.is_expanding(turn.node_id):
            with self._guard():
                outputs, *rest = cast("tuple[object, ...]", merged)
                return (_finish(turn, outputs), *rest)
        return merged

    def _around_merge(self, call: Call) -> object:
        turn, is_reviewed = self._current_turn(), False
        if turn and turn.run.is_expanding(turn.node_id):
            with self._guard(turn):
                results = call.get("results", list)
                call.set("results", turn.run.review_expanded(turn.node_id, results))
                is_reviewed = True
        outputs = call.proceed()
        if turn and is_reviewed:
            with self._guard():
                return _finish(turn, outputs)
        return outputs


def _finish(turn: Turn, outputs: object) -> object:
    if not isinstance(outputs, list):
        raise UnexpectedExecutor(f"outputs are {type(outputs).__name__}, not list")
    return turn.run.finish(turn.node_id, outputs)
