"""Turns the misfits among a failed node's inputs into findings that name both sides."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from ..rules.faults import fault
from ..rules.fit.errors import read_error
from ..rules.fit.misfits import Misfit
from ..rules.fit.parts import Latent, Part
from ..rules.fit.rules import find_misfits
from .drafts import Draft
from .findings import Finding, to_finding
from .graph import Graph
from .makers import Maker, Makers, file_of, sole_maker
from .node_faults import Location, Source
from .policy import Policy
from .value_checker import to_node_fault


def misfit_findings(
    graph: Graph,
    policy: Policy,
    node_id: str,
    inputs: Mapping[str, Sequence[object]],
    raised: BaseException,
) -> list[Finding]:
    """`inputs` has the values that the node was called with. The likeliest finding is the first."""
    error, makers = read_error(raised), Makers(graph)
    if not error.may_be_misfit():
        return []
    located = {it.part: it for it in makers.parts_in(node_id, inputs)}

    def source_of(part: Part) -> tuple[str, Part | None]:
        return makers.find(located[part], "channels" if isinstance(part, Latent) else "width")[1:]

    def other_side(misfit: Misfit) -> Maker | None:
        if misfit.other:
            return makers.find(located[misfit.other], misfit.quantity)
        # What refused the part is one of the node's own inputs, such as a style model, or the node.
        for name, link in makers.links(node_id).items():
            if error.is_inside(*inputs.get(name, [])) and link != located[misfit.part].link:
                return Maker(link, graph.output(link).type_name or "*", None)
        return None

    findings: dict[object, Finding] = {}
    for misfit in find_misfits(list(located), error, source_of):
        maker = makers.find(located[misfit.part], misfit.quantity)
        other = other_side(misfit)
        finding = _to_finding(graph, policy, misfit, maker)
        sides = (other.link[0], other.type_name) if other else (node_id, None)
        # The positive and the negative text, for one, lead to the same encoder.
        findings.setdefault((finding.rule, maker.link), _with_other_side(graph, finding, *sides))
    return list(findings.values())


def with_model_side(graph: Graph, node_id: str, finding: Finding) -> Finding:
    """Completes a LoRA's finding with its file, and with the loader of the model that it is on."""
    finding = replace(finding, file=finding.params.get("file"))
    links = list(graph.links(node_id).values())
    models = [it for it in links if graph.output(it).type_name == "MODEL"]
    loader = sole_maker(graph, models or links, "MODEL") or next(iter(models), None)
    return _with_other_side(graph, finding, loader[0] if loader else node_id, "MODEL")


def _to_finding(graph: Graph, policy: Policy, misfit: Misfit, maker: Maker) -> Finding:
    (node_id, index), output = maker.link, graph.output(maker.link)
    found = to_node_fault(
        fault(misfit.rule, False, has=str(misfit.has), takes=str(misfit.takes), **misfit.names),
        output.type_name or maker.type_name,
        f"{misfit.quantity} {misfit.takes}",
        f"{misfit.quantity} {misfit.has}",
        Source(graph.node_type(node_id), index, output.name),
    )
    location = Location(graph.display_id(node_id), None, graph.parent_id(node_id) is not None)
    draft = Draft(found, location, node_id, node_id, origin=None, cached=False)
    finding = to_finding(draft, found.severity, muted=policy.mutes(found))
    return replace(finding, file=file_of(graph, node_id, maker.type_name))


def _with_other_side(
    graph: Graph, finding: Finding, node_id: str, type_name: str | None
) -> Finding:
    """The message names the files too, for the log. The tab builds its own from the rule."""
    against = graph.display_id(node_id)
    against_type, against_file = graph.node_type(against), file_of(graph, node_id, type_name)
    other = ", ".join(filter(None, (against_type, against_file)))
    file = f" The file is {finding.file}." if finding.file else ""
    message = f"{finding.message}{file} The other side is node {against} ({other})."
    return replace(
        finding,
        message=message,
        against=against,
        against_type=against_type,
        against_file=against_file,
    )
