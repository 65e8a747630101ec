import re
from pathlib import Path

import pytest

from backtrail import TypeValidator, check, conform
from backtrail.rules import table
from backtrail.rules.faults import Host


@pytest.fixture(autouse=True)
def forget_registrations():
    yield
    for name in set(table.TYPES) - table.BUILT_IN:
        del table.TYPES[name]
    table._failures_logged.clear()


def test_the_example_in_the_manual_works():
    manual = (Path(__file__).parents[1] / "docs/pack-authors.md").read_text("utf-8")
    pack = {}
    exec(re.search(r"```python\n(.*?)```", manual, re.DOTALL)[1], pack)
    pack["backtrail_register_types"](TypeValidator)

    assert check((0, 0, 8, 8), "BOX") == []
    [problem] = check([0, 0, 8, 8], "BOX")
    assert (problem.rule, problem.message) == ("custom.BOX", "A box is a tuple of four numbers.")
    assert conform([0, 0, 8, 8], "BOX") == (0, 0, 8, 8)
    assert conform("box", "BOX") == "box"


def test_a_pack_sees_neither_none_nor_a_blocker():
    seen, blocker = [], type("ExecutionBlocker", (), {})()
    TypeValidator.add_type("EVEN", lambda value: seen.append(value) or False, lambda _value: 2)
    assert check(blocker, "EVEN") == []
    for value in (None, blocker):
        assert table.convert(value, "EVEN", Host(), lambda _fault: False) is value
    assert seen == []


def test_a_finding_names_no_key_of_the_user():
    [problem] = check({"Alice": 1, "samples": 2}, "IMAGE")
    assert problem.received == "dict(samples=int 2, ...)"


def test_false_gives_a_general_message():
    TypeValidator.add_type("EVEN", lambda value: value % 2 == 0, severity="warning")
    [problem] = check(3, "EVEN")
    assert (problem.severity, problem.message) == ("warning", "The value is not a valid EVEN.")
    assert not problem.repairable


@pytest.mark.parametrize("error", [ZeroDivisionError, SystemExit])
def test_a_validator_that_raises_finds_nothing_and_is_logged_once(error, caplog):
    def validator(_value):
        raise error

    TypeValidator.add_type("BUGGY", validator)
    assert check(1, "BUGGY") == check(2, "BUGGY") == []
    assert len(caplog.records) == 1


@pytest.mark.parametrize("converter", [lambda it: it + 2, lambda it: None, lambda it: 1 / 0])
def test_a_converter_that_fails_changes_nothing(converter):
    TypeValidator.add_type("EVEN", lambda value: value % 2 == 0, converter)
    assert conform(3, "EVEN") == 3


@pytest.mark.parametrize(
    ("args", "options", "cause"),
    [
        (("IMAGE", bool), {}, "built-in rules"),
        (("A,B", bool), {}, "one plain string"),
        (("MESH", "valid"), {}, "must be functions"),
        (("MESH", bool), {"severity": "fatal"}, "not 'fatal'"),
    ],
)
def test_a_bad_registration_names_the_cause(args, options, cause):
    with pytest.raises((ValueError, TypeError), match=cause):
        TypeValidator.add_type(*args, **options)
