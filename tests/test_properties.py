import numpy as np
import pytest
import torch
from hypothesis import given, settings
from hypothesis import strategies as st
from PIL import Image

from backtrail import check, conform
from backtrail.rules.faults import Host
from backtrail.rules.table import BUILT_IN, TYPES
from backtrail.rules.values import describe
from values import fingerprint

touches = []


class Foreign:
    def _touch(self, *_args):
        touches.append(self)
        raise RuntimeError("A foreign object was used")

    __call__ = __iter__ = __getitem__ = __len__ = __bool__ = __eq__ = __repr__ = _touch
    __getattribute__ = __float__ = __int__ = __index__ = __array__ = _touch


DTYPES = [torch.float32] * 4 + [torch.float16, torch.bfloat16, torch.float64]
DTYPES += [torch.uint8, torch.int16, torch.int64, torch.bool]
FILLS = [
    lambda it: it,
    lambda it: it,
    lambda it: it.round(),
    lambda it: it.round() * 255,
    lambda it: it * 2 - 1,
    lambda it: it / it.round(),
    lambda it: (it - 0.5).sqrt(),
]


@st.composite
def tensors(draw):
    shape = draw(st.lists(st.sampled_from([1, 1, 3, 3, 2, 4, 6, 7, 9, 0]), max_size=5))
    noise = torch.rand(shape, generator=torch.Generator().manual_seed(draw(st.integers(0, 9))))
    tensor = draw(st.sampled_from(FILLS))(noise).to(draw(st.sampled_from(DTYPES)))
    return tensor.movedim(0, -1) if shape and draw(st.booleans()) else tensor


arrays = tensors().filter(lambda it: it.dtype is not torch.bfloat16).map(torch.Tensor.numpy)
pictures = st.builds(
    Image.new,
    st.sampled_from(["RGB", "RGBA", "L", "P", "F"]),
    st.tuples(st.integers(0, 7), st.integers(0, 7)),
    st.sampled_from([0, 1, 255]),
)
scalars = st.one_of(
    st.integers(),
    st.integers(0, 2).map(np.int64),
    st.floats(),
    st.floats(width=32).map(np.float32),
    st.integers(-9, 9).map(float),
    st.booleans(),
    st.text(max_size=3),
    st.sampled_from(["3", " -4 ", "0.5", "1e3", "nan", "True"]),
    st.none(),
)
data = st.one_of(tensors(), tensors(), arrays)
pairs = st.tuples(data, st.just({})).map(list)
LIKELY = {
    "IMAGE": data | pictures | st.lists(data | pictures, max_size=2),
    "MASK": data | pictures | st.lists(data | pictures, max_size=2),
    "LATENT": data | st.fixed_dictionaries({"samples": data}),
    "AUDIO": st.fixed_dictionaries({"waveform": data, "sample_rate": st.just(8000.0) | scalars}),
    "CONDITIONING": pairs | st.lists(pairs, max_size=2),
    "SIGMAS": data | st.lists(scalars, max_size=3),
}
ODD = [
    torch.eye(3).to_sparse,
    lambda: torch.ones(1, 5, 5, 3, dtype=torch.complex64),
    lambda: torch.ones(5, 5, dtype=torch.uint16),
    lambda: torch.ones(5, 5, 3).to(torch.float8_e4m3fn),
    lambda: torch.ones((), device="meta"),
    lambda: torch.ones(5, 5, 3, requires_grad=True),
    lambda: np.array([["a"]]),
    lambda: np.array([None]),
    lambda: np.ones((5, 5), ">f4"),
    lambda: 10**5000,
    lambda: "9" * 5000,
    lambda: (it for it in ()),
    Foreign,
]
KEYS = st.sampled_from(["samples", "waveform", "sample_rate", "pooled_output", 1])


def makers_of_anything():
    """Functions, since Hypothesis itself would look into the values."""
    leaves = (data | scalars | pictures).map(lambda it: lambda: it) | st.sampled_from(ODD)
    return st.recursive(
        leaves,
        lambda inner: (
            st.lists(inner, max_size=3).map(lambda all_: lambda: [it() for it in all_])
            | st.dictionaries(KEYS, inner).map(lambda by: lambda: {k: by[k]() for k in by})
        ),
        max_leaves=4,
    )


@pytest.mark.parametrize("type_name", sorted(BUILT_IN))
def test_conversions(type_name):
    conversions = []

    @settings(max_examples=300)
    @given(LIKELY.get(type_name, scalars | st.lists(scalars, max_size=2) | data))
    def holds(value):
        before = fingerprint(value)
        promised = any(problem.repairable for problem in check(value, type_name))
        converted = conform(value, type_name)

        assert fingerprint(value) == before
        assert (converted is not value) == promised
        assert conform(converted, type_name) is converted
        if promised:
            conversions.append(value)
            left = {it.rule for it in check(converted, type_name) if it.severity != "note"}
            assert left <= {"image.bytes"}

    holds()
    assert conversions


@given(tensors(), st.sampled_from(["IMAGE", "MASK"]))
def test_a_picture_keeps_its_values(tensor, type_name):
    tensor = torch.arange(tensor.numel()).reshape(tensor.shape) / max(1, tensor.numel())
    assert torch.equal(conform(tensor, type_name).unique(), tensor.unique())


@settings(max_examples=500)
@given(makers_of_anything())
def test_no_value_makes_a_rule_raise_or_run_foreign_code(make):
    value = make()
    # The rules are called directly, since `check` would hide their exceptions.
    for type_name in sorted(BUILT_IN):
        assert isinstance(TYPES[type_name].diagnose(value, Host()), list)
    assert len(describe(value)) < 1000
    assert not len(touches)
