"""Follows a part upstream, through the nodes that pass it on, to the node that made it."""

import re
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from ..rules.fit.parts import (
    Latent,
    Model,
    Part,
    Text,
    TextEncoder,
    Vae,
    Vision,
    VisionEncoder,
    parts_in,
)
from .graph import Graph, Link

_WEIGHTS = "safetensors|sft|ckpt|pth?|bin|pkl|gguf|onnx|engine"
_PICTURES = "png|jpe?g|webp|gif|bmp|tiff?|mp4|webm|mov|mkv|latent"
_FILE = re.compile(rf".+\.(?:{_WEIGHTS}|{_PICTURES})(?: \[\w+\])?", re.IGNORECASE)
# What a loader of several things calls the widget for each.
_FILE_WIDGETS = {
    "MODEL": "unet|ckpt|checkpoint",
    "CLIP": "clip(?!_?vision)|encoder",
    "VAE": "vae",
    "CONTROL_NET": "control",
    "CLIP_VISION": "vision",
}
# The attribute of a part that holds each quantity that a misfit compares.
_ATTRIBUTES = {"width": "width", "channels": "channels", "size": "size", "frames": "count"}
_ENCODERS: dict[type[Part], type[Part]] = {Text: TextEncoder, Vision: VisionEncoder}


class Located(NamedTuple):
    """A part, with the value that holds it and the output that gave the value."""

    link: Link
    value: object
    part: Part


class Maker(NamedTuple):
    link: Link
    # The type of what it made: VAE, if the part is a latent that a VAE encoded.
    type_name: str
    # None if ComfyUI has not kept the output.
    part: Part | None


class Makers:
    def __init__(self, graph: Graph) -> None:
        self._graph = graph
        self._inputs: dict[str, list[Located]] = {}

    def links(self, node_id: str) -> dict[str, Link]:
        """Counts as linked what a node of an expansion got from its parent as a constant."""
        links, outer_id = self._graph.links(node_id), self._graph.parent_id(node_id)
        sources: dict[int, Link] = {}
        while outer_id is not None:
            outer = self._graph.links(outer_id).values()
            sources |= {id(value): link for link in outer for value in self._graph.values(link)}
            outer_id = self._graph.parent_id(outer_id)
        constants = self._graph.constants(node_id).items()
        return links | {name: sources[id(it)] for name, it in constants if id(it) in sources}

    def parts_in(self, node_id: str, inputs: Mapping[str, Sequence[object]]) -> Iterator[Located]:
        """Yields the parts in the values that a node's linked inputs got."""
        for name, link in self.links(node_id).items():
            type_name = self._graph.output(link).type_name
            if type_name is None and (taker := self._graph.taker(node_id, name)):
                type_name = taker.type_name
            for value in inputs.get(name, []):
                yield from (Located(link, value, part) for part in parts_in(value, type_name))

    def find(self, start: Located, quantity: str) -> Maker:
        """Returns the node that decided the quantity. A text's width is its encoder's doing."""
        at, seen = start, {start.link}
        while (step := self._step(at, quantity)) and step.link not in seen:
            at = step
            seen.add(at.link)
        links = self._graph.links(at.link[0]).values()
        if quantity not in ("size", "frames") and not all(map(self._graph.values, links)):
            type_name = self._source_type(at)
            if link := sole_maker(self._graph, [at.link], type_name):
                return Maker(link, type_name, at.part if type_name == at.part.type_name else None)
        return Maker(at.link, at.part.type_name, at.part)

    def _step(self, at: Located, quantity: str) -> Located | None:
        node_id, part = at.link[0], at.part
        for link in self.links(node_id).values():
            if any(value is at.value for value in self._graph.values(link)):
                return at._replace(link=link)
        inputs = self._inputs_of(node_id)
        alike = [it for it in inputs if _is_alike(part, it.part, quantity)]
        sources = [it for it in inputs if _is_source(part, it.part, quantity)]
        steps = [
            *(it for it in inputs if it.part.core is part.core),
            # A sampler refits an empty latent, so its model decides even if the channels agree.
            *(it for it in sources if isinstance(it.part, Model)),
            *alike,
            *sources,
        ]
        return steps[0] if steps else None

    def _inputs_of(self, node_id: str) -> list[Located]:
        if node_id not in self._inputs:
            values = {name: self._graph.values(it) for name, it in self.links(node_id).items()}
            self._inputs[node_id] = list(self.parts_in(node_id, values))
        return self._inputs[node_id]

    def _source_type(self, at: Located) -> str:
        """Returns the type that the part starts from, going by declared types alone."""
        if isinstance(at.part, Latent):
            links = self._graph.links(at.link[0]).values()
            taken = {self._graph.output(link).type_name for link in links}
            return "MODEL" if taken & {"MODEL", "GUIDER"} else "VAE" if "VAE" in taken else ""
        return _ENCODERS.get(type(at.part), type(at.part)).type_name


def sole_maker(graph: Graph, links: Sequence[Link], type_name: str) -> Link | None:
    """Returns the output that all values of a type start from on their way to the links, if any."""
    reached = {*links, *graph.upstream(node_id for node_id, _ in links)}
    typed = {it for it in reached if graph.output(it).type_name == type_name}
    first = [it for it in typed if not typed & graph.upstream([it[0]])]
    return first[0] if len(first) == 1 else None


def file_of(graph: Graph, node_id: str, type_name: str | None) -> str | None:
    """Returns the file from which a node loads a value of the type, as its widget names it."""
    linked = {
        name: values[0] for name, it in graph.links(node_id).items() if (values := graph.values(it))
    }
    files = {
        name.lower(): value
        for name, value in (graph.constants(node_id) | linked).items()
        if type(value) is str and _FILE.fullmatch(value) and "lora" not in name.lower()
    }
    if type_name not in _FILE_WIDGETS or len(graph.outputs(node_id).slots) == 1:
        return ", ".join(files.values()) or None
    for words in (_FILE_WIDGETS[type_name], "ckpt|checkpoint|model"):
        if named := [file for name, file in files.items() if re.search(words, name)]:
            return ", ".join(named)
    return None


def _is_alike(part: Part, other: Part, quantity: str) -> bool:
    """Whether a node that took `other` may have made `part` from it."""
    if type(part) is not type(other):
        return False
    if isinstance(part, Model | Vae | TextEncoder | Vision | VisionEncoder):
        return all(
            getattr(part, it, None) == getattr(other, it, None)
            for it in ("family", "channels", "widths")
        )
    name = _ATTRIBUTES.get(quantity)
    return name is not None and getattr(part, name, None) == getattr(other, name, None)


def _is_source(part: Part, other: Part, quantity: str) -> bool:
    """Whether `other` is a model of the kind that makes such a part."""
    if isinstance(part, Latent):
        is_coder = isinstance(other, Model | Vae) and other.channels == part.channels
        return is_coder and quantity in ("channels", "axes")
    if isinstance(part, Text) and isinstance(other, VisionEncoder):
        return part.width in other.widths
    return _ENCODERS.get(type(part)) is type(other)
