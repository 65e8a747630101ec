import inspect


def node(name, outputs, run, inputs=None, **attributes):
    """A node class. `salt` only keeps its outputs apart from those of another in the cache."""
    declared = {"required": inputs or {}, "optional": {"salt": ("STRING", {"default": ""})}}

    def call(_self, salt="", **values):
        return run(**values)

    async def call_async(_self, salt="", **values):
        return await run(**values)

    members = {
        "CATEGORY": "backtrail/test",
        "FUNCTION": "run",
        "RETURN_TYPES": outputs,
        "INPUT_TYPES": classmethod(lambda _cls: declared),
        "run": call_async if inspect.iscoroutinefunction(run) else call,
        **attributes,
    }
    return type(f"BacktrailTest{name}", (), members)
