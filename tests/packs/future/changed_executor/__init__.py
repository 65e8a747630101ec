"""Loads before Backtrail, and makes ComfyUI look like a version that has renamed a function."""

import execution

run_async = execution.PromptExecutor.execute_async
del execution.PromptExecutor.execute_async
execution.PromptExecutor.execute = lambda *args: execution.asyncio.run(run_async(*args))

NODE_CLASS_MAPPINGS = {}
