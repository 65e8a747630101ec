"""Reads a prompt back from ComfyUI's queue, where other packs may have rewritten it."""

from typing import Protocol, TypedDict, cast

Node = dict[str, dict[str, object]]
# An item starts with its number, its id, its prompt, its extra data and its output nodes.
Item = tuple[float, str, dict[str, Node], object, list[str]]


class Queue(Protocol):
    def get_current_queue_volatile(self) -> tuple[list[Item], list[Item]]: ...

    def get_history(self, prompt_id: str, *, map_function: object) -> dict[str, object]: ...


class Accepted(TypedDict):
    inputs: dict[str, dict[str, object]]
    outputs: list[str]


def _is_link(value: object) -> bool:
    return isinstance(value, list) and [type(end) for end in value] == [str, int]


def _find(queue: Queue, prompt_id: str) -> Item | None:
    # The queue comes first: a run that has left it is in the history by then.
    running, waiting = queue.get_current_queue_volatile()
    for item in running + waiting:
        if item[1] == prompt_id:
            return item
    # Without a function of ours, ComfyUI would copy the whole workflow.
    found = queue.get_history(prompt_id, map_function=lambda run: run["prompt"])
    return cast(Item | None, found.get(prompt_id))


def accepted_prompt(queue: Queue, prompt_id: str) -> Accepted | None:
    """Returns each node's integers and links, and the output nodes that are to run."""
    item = _find(queue, prompt_id)
    if item is None:
        return None
    # The lists are copies, because a running node may change the prompt meanwhile.
    inputs = {
        node_id: {
            name: value
            for name, value in list(node.get("inputs", {}).items())
            if type(value) is int or _is_link(value)
        }
        for node_id, node in list(item[2].items())
    }
    return {"inputs": inputs, "outputs": list(item[4])}
