import uuid

from comfy_host import core, fresh


def test_a_prompt_is_read_back_with_the_seeds_that_the_server_put_in(host):
    prompt = {
        "1": fresh("GlobalSeed", seed=2**49),
        "2": fresh("RandomSeed", seed=7),
        "3": core("PreviewAny", source=["2", 0]),
    }
    prompt_id = host.queue(prompt)
    route = f"/api/backtrail/prompts/{prompt_id}"
    seed = {"seed": 2**49 + 1}
    inputs = {"1": seed, "2": seed, "3": {"source": ["2", 0]}}

    assert host.get(route)["inputs"] == inputs
    host.outcome(prompt_id)
    finished = host.get(route)
    assert (finished["inputs"], sorted(finished["outputs"])) == (inputs, ["1", "3"])


def test_an_unknown_prompt_is_null(host):
    assert host.get(f"/api/backtrail/prompts/{uuid.uuid4()}") is None
