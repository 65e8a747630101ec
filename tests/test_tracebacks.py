"""Whose code raised, for made-up packs around a made-up ComfyUI."""

import importlib.util
import sys
from textwrap import dedent

import pytest

from backtrail.diagnosis.tracebacks import raised_in, read_frames
from backtrail.environment.owners import Owners

CORE = """
import json

load = json.loads

def sample(model, steps, mask=None):
    return 1 / steps

class Block:
    def forward(self, x, mask=None):
        return x

def run(steps=1):
    return sample("model", steps, mask=None)

def run_block():
    block = Block()
    return block.forward(1, mask=None)

def run_patch(options):
    return options["patches"][("block", 0)](1, mask=None)

def run_load():
    return load("{")

def execute(function, *args):
    return function(*args)
"""

STAR_WRAPPER = """
original = core.sample
def wrapper(*args, **kwargs):
    return original(*args, **kwargs)
core.sample = wrapper
"""
FORWARDERS = {
    "with stars": STAR_WRAPPER,
    "as a lambda": "original = core.sample\ncore.sample = lambda *a, **k: original(*a, **k)",
    "by name": """
        original = core.sample
        def wrapper(model, steps, mask=None):
            return original(
                model,
                steps,
                mask=mask,
            )
        core.sample = wrapper
    """,
    "raising the error again": """
        original = core.sample
        def wrapper(*args, **kwargs):
            try:
                return original(*args, **kwargs)
            except Exception as error:
                raise error
        core.sample = wrapper
    """,
    "raising another error for it": """
        original = core.sample
        def wrapper(*args, **kwargs):
            try:
                return original(*args, **kwargs)
            except Exception:
                raise RuntimeError("Sampling failed")
        core.sample = wrapper
    """,
}


class Server:
    """ComfyUI's folder, with its packs inside it."""

    def __init__(self, folder):
        self.paths = {"ComfyUI": folder}
        self.core = self._load(folder / "core.py", CORE)

    def _load(self, path, source, **names):
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(dedent(source))
        spec = importlib.util.spec_from_file_location(path.stem, path)
        module = importlib.util.module_from_spec(spec)
        vars(module).update(names)
        spec.loader.exec_module(module)
        return module

    def install(self, name, source):
        self.paths[name] = self.paths["ComfyUI"] / "custom_nodes" / name
        return self._load(self.paths[name] / "deep" / "code.py", source, core=self.core)

    def frames(self, function, *args, node_pack="ComfyUI"):
        with pytest.raises(Exception) as caught:  # noqa: PT011
            self.core.execute(function, *args)
        return read_frames(caught.value, Owners(self.paths), node_pack)

    def blamed(self, function, *args, node_pack="ComfyUI"):
        return raised_in(self.frames(function, *args, node_pack=node_pack), set()).pack


@pytest.fixture
def server(tmp_path):
    return Server(tmp_path / "ComfyUI")


@pytest.mark.parametrize("source", FORWARDERS.values(), ids=FORWARDERS)
def test_a_pack_that_only_forwards_is_in_no_frame(server, source):
    server.install("wraps", source)
    frames = server.frames(server.core.run, 0)
    assert [(it.pack, it.function) for it in frames if it.pack] == [
        ("ComfyUI", "execute"),
        ("ComfyUI", "run"),
        ("ComfyUI", "sample"),
    ]


def test_a_pack_that_forwards_to_a_library_is_not_named(server):
    server.install("wraps", STAR_WRAPPER.replace("sample", "load"))
    assert server.blamed(server.core.run_load) == "ComfyUI"


@pytest.mark.parametrize(
    "body",
    [
        "raise ValueError(model)",
        "return model.missing",
        "return loads(model)",
        "return original(model, steps, mask, 'an argument that ComfyUI has dropped')",
        "try: original(model, 0)\n    except Exception: model.missing",
    ],
)
def test_a_replacement_that_fails_is_named(server, body):
    source = f"def sample(model, steps, mask=None):\n    {body}\ncore.sample = sample"
    server.install("patches", f"from json import loads\noriginal = core.sample\n{source}")
    server.install("wraps", STAR_WRAPPER)
    assert server.blamed(server.core.run) == "patches"


@pytest.mark.parametrize("decorator", ["", "@functools.wraps(core.sample)\n"])
@pytest.mark.parametrize("is_wrapped", [False, True])
def test_an_outdated_replacement_is_named_though_it_has_no_frame(server, decorator, is_wrapped):
    source = f"import functools\n{decorator}def sample(model, steps): ...\ncore.sample = sample"
    server.install("stale", source)
    if is_wrapped:
        server.install("wraps", STAR_WRAPPER)
    frames = server.frames(server.core.run)
    assert [it.pack for it in frames if it.pack] == ["ComfyUI", "ComfyUI", "stale"]


def test_so_is_an_outdated_method_and_an_outdated_patch_in_a_table(server):
    pack = server.install("stale", "def forward(self, x): ...\ncore.Block.forward = forward")
    assert server.blamed(server.core.run_block) == "stale"
    options = {"patches": {("block", 0): pack.forward}}
    assert server.blamed(server.core.run_patch, options) == "stale"


def test_a_node_answers_for_the_library_that_it_calls(server):
    pack = server.install("nodes", "import json\ndef node(*args): return json.loads(*args)")
    assert server.blamed(pack.node, "{", node_pack="nodes") == "nodes"


def test_a_frame_has_no_path_and_names_its_package(server):
    source = "import PIL.Image\ndef node(): PIL.Image.new('no such mode', (1, 1))"
    frames = server.frames(server.install("nodes", source).node, node_pack="nodes")
    assert [(it.pack, it.package, it.file, it.function) for it in frames[-2:]] == [
        ("nodes", None, "code.py", "node"),
        (None, "pillow", "Image.py", "new"),
    ]
    assert frames[-2].line == 2
    assert raised_in(frames, {"nodes"}).in_workflow
    assert not raised_in(frames, {"other"}).in_workflow


@pytest.mark.skipif(sys.platform == "win32", reason="A link needs an administrator.")
def test_a_linked_pack_owns_its_files_under_both_paths(tmp_path):
    (tmp_path / "checkout").mkdir()
    (tmp_path / "link").symlink_to(tmp_path / "checkout")
    owners = Owners({"linked": tmp_path / "link", "ComfyUI": tmp_path})
    files = ["link/a.py", "checkout/a.py", "link2/a.py"]
    assert [owners.of(str(tmp_path / it)).pack for it in files] == ["linked", "linked", "ComfyUI"]
    assert owners.of("<string>").pack is None
