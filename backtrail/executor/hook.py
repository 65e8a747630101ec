"""The wrappers around ComfyUI's executor, which has no public hook for node outputs.

Nothing of ours may fail a run, so each step is guarded. None of them is on the stack between
`execute` and a node's function, which is what ComfyUI shows of an error. docs/types.md lists them.
"""

import logging
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from functools import partial
from operator import attrgetter
from typing import cast

import comfy.model_management
import execution
import torch
from comfy_execution.graph import DynamicPrompt

from ..diagnosis.collector import ConformanceError
from ..diagnosis.policy import Mode, read_policy
from ..diagnosis.reports import Reports, Status
from ..environment.packs import register_types_of_packs
from ..rules.faults import Host
from .cache import OutputCache
from .loras import LoraWatcher, ReadLoad
from .prompt_graph import Prompt, links_in
from .run import Run
from .wrapping import Before, Call, UnexpectedExecutor, expect, wrap_all

logger = logging.getLogger(__name__)

_ENDS: dict[str, Status] = {"execution_success": "success", "execution_interrupted": "interrupted"}

_run: ContextVar[Run | None] = ContextVar("backtrail_run", default=None)
# The run, and the id and type of the node, during one call of `execute`. A lazy, async or
# expanding node has several calls.
_node: ContextVar[tuple[Run, str, str] | None] = ContextVar("backtrail_node", default=None)


class Hook:
    def __init__(self, default_mode: Mode, reports: Reports) -> None:
        # Why checking has turned itself off, if it has.
        self.unsupported: str | None = None
        self._default_mode = default_mode
        self._reports = reports
        self._skipped_types: set[str] = set()

    def install(self) -> None:
        executor = getattr(execution, "PromptExecutor", None)
        run_names = "self prompt prompt_id extra_data execute_outputs"
        with self._guard():
            wrap_all(
                (executor, "execute_async", run_names, self._around_run),
                (executor, "add_message", "self event data", self._around_message),
                (execution, "execute", "server dynprompt caches current_item", self._around_node),
                (
                    execution,
                    "get_output_data",
                    "prompt_id unique_id obj input_data_all",
                    Before(self._before_call),
                ),
                (execution, "get_output_from_returns", "return_values obj", self._around_returns),
                (execution, "merge_result_data", "results obj", self._around_merge),
            )
            LoraWatcher(self._on_lora).install()

    @contextmanager
    def _guard(self, node_type: str | None = None) -> Iterator[None]:
        """Catches our own errors. One about a node skips it; any other turns checking off."""
        try:
            yield
        except ConformanceError:
            raise
        except Exception as error:
            if node_type is None or isinstance(error, UnexpectedExecutor):
                self._turn_off(error)
            elif node_type not in self._skipped_types:
                self._skipped_types.add(node_type)
                logger.warning(
                    "[Backtrail] Could not check a node of %s.", node_type, exc_info=True
                )

    def _turn_off(self, error: Exception) -> None:
        if self.unsupported is None:
            self.unsupported = " ".join(f"{type(error).__name__}: {error}".split())
            message = "[Backtrail] Type checking is off: the executor is not as expected (%s)."
            logger.warning(message, self.unsupported)

    def _start_run(self, call: Call) -> Run:
        prompt, prompt_id = call.get("prompt", dict), call.get("prompt_id", str)
        extra_data, targets = (
            call.get("extra_data", dict, {}),
            call.get("execute_outputs", list, []),
        )
        cache = OutputCache(attrgetter("caches.outputs")(call.get("self", object)))
        float16 = comfy.model_management.intermediate_dtype() is torch.float16
        host = Host(float16, comfy.model_management.intermediate_device().type)
        policy, problem = read_policy(extra_data.get("backtrail"), self._default_mode)
        if policy.mode != "off":
            register_types_of_packs()
        report = self._reports.start(prompt_id, policy.mode, extra_data.get("client_id"), problem)
        report.values.read_links = partial(links_in, prompt)
        return Run(DynamicPrompt(prompt), targets, cache, policy, host, report)

    async def _around_run(self, call: Call) -> object:
        run = None
        if not self.unsupported:
            with self._guard():
                run = self._start_run(call)
        token = _run.set(run)
        try:
            return await call.proceed_async()
        except BaseException:
            if run:
                with self._guard():
                    run.die()
            raise
        finally:
            _run.reset(token)
            if run:
                with self._guard():
                    run.end("error")

    def _around_message(self, call: Call) -> object:
        if run := _run.get():
            with self._guard():
                event, data = call.get("event", str), call.get("data", dict)
                if event in _ENDS:
                    run.end(_ENDS[event])
                elif event == "execution_cached" and not self.unsupported:
                    call.set("data", {**data, "nodes": run.evict_outdated(data["nodes"])})
                elif event == "execution_error" and not self.unsupported:
                    run.fail(data["node_id"], data["node_type"])
        return call.proceed()

    async def _around_node(self, call: Call) -> object:
        node_id = node = None
        if (run := _run.get()) and not self.unsupported:
            with self._guard():
                prompt = cast("Prompt", call.get("dynprompt", object))
                node_id = call.get("current_item", str)
                if (node_type := run.enter_node(prompt, node_id)) is not None:
                    node = (run, node_id, node_type)
        token = _node.set(node)
        try:
            outcome = await call.proceed_async()
        finally:
            _node.reset(token)
        if run and node_id is not None:
            with self._guard():
                _, details, error = cast("tuple[object, dict[str, object], object]", outcome)[:3]
                if isinstance(error, ConformanceError):
                    # A value that was checked at an input stops the run at the node that made it.
                    details["node_id"] = prompt.get_real_node_id(error.node_id)
                    run.note_error(error.node_id, error)
                elif isinstance(error, BaseException):
                    run.note_error(node_id, error)
            if node:
                with self._guard(node_type):
                    run.faults_of(node_id)
        return outcome

    def _before_call(self, call: Call) -> None:
        if (node := _node.get()) and not self.unsupported:
            run, node_id, node_type = node
            with self._guard(node_type):
                # Some nodes run other nodes through the executor's functions.
                is_own = call.get("unique_id", str) == node_id
                if is_own and run.is_node(node_id, call.get("obj", object)):
                    run.check_inputs(node_id, call.get("input_data_all", dict))

    def _on_lora(self, read: ReadLoad) -> None:
        if (node := _node.get()) and not self.unsupported:
            run, node_id, node_type = node
            with self._guard(node_type):
                if load := read():
                    run.note_lora(node_id, *load)

    def _around_returns(self, call: Call) -> object:
        if not (node := _node.get()) or self.unsupported:
            return call.proceed()
        (run, node_id, node_type), is_checked = node, False
        with self._guard(node_type):
            if run.is_node(node_id, call.get("obj", object)):
                call.set(
                    "return_values", run.check_returns(node_id, call.get("return_values", list))
                )
                is_checked = True
        merged = call.proceed()
        if is_checked and not run.is_expanding(node_id):
            with self._guard():
                outputs, *rest = cast("tuple[object, ...]", merged)
                return (run.finish_node(node_id, expect("outputs", outputs, list)), *rest)
        return merged

    def _around_merge(self, call: Call) -> object:
        if not (node := _node.get()) or self.unsupported:
            return call.proceed()
        (run, node_id, node_type), is_checked = node, False
        if run.is_expanding(node_id):
            with self._guard(node_type):
                call.set("results", run.check_expanded(node_id, call.get("results", list)))
                is_checked = True
        outputs = call.proceed()
        if is_checked:
            with self._guard():
                return run.finish_node(node_id, expect("outputs", outputs, list))
        return outputs
