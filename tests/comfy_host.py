"""Real ComfyUI in a process of its own, driven over HTTP."""

import json
import os
import re
import subprocess
import threading
import time
import urllib.error
import urllib.request
import uuid
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryDirectory

ROOT = Path(__file__).parents[1]
PACKS = ROOT / "tests" / "packs"
_direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))


def until(condition, what, seconds=120):
    started = time.monotonic()
    while not (result := condition()):
        assert time.monotonic() < started + seconds, f"Gave up waiting for {what}"
        # Each poll takes the interpreter from a run, so a long wait asks less often.
        time.sleep(min(0.5, 0.005 + (time.monotonic() - started) / 4))
    return result


def node(class_type, **inputs):
    """A node of the test pack. A string for `value` is a link to that node's first output."""
    if isinstance(inputs.get("value"), str):
        inputs["value"] = [inputs["value"], 0]
    return {"class_type": f"BacktrailTest{class_type}", "inputs": inputs}


def fresh(class_type, **inputs):
    """A node that no earlier run has cached."""
    return node(class_type, salt=uuid.uuid4().hex, **inputs)


def foreign(class_type, value):
    """A node of another pack than the test pack, linked to the first output of node `value`."""
    return core(f"Other{class_type}", value=[value, 0])


def core(class_type, **inputs):
    return {"class_type": class_type, "inputs": inputs}


@dataclass
class Outcome:
    history: dict
    report: dict

    def message(self, event):
        return next(data for name, data in self.history["status"]["messages"] if name == event)

    @property
    def succeeded(self):
        return self.history["status"]["status_str"] == "success"

    @property
    def cached(self):
        return set(self.message("execution_cached")["nodes"])

    @property
    def findings(self):
        return self.report["findings"]

    def fields(self, *names):
        return [tuple(finding[name] for name in names) for finding in self.findings]

    def seen(self, node_id):
        return self.history["outputs"][node_id]["seen"]


class Host:
    def __init__(self, process):
        self.lines = []
        threading.Thread(target=lambda: self.lines.extend(process.stdout), daemon=True).start()

        def address():
            assert process.poll() is None, self.log
            return re.search(r"host is at (\S+)", self.log)

        self.url = until(address, "ComfyUI to start", 600)[1]

    @property
    def log(self):
        return "".join(self.lines)

    def request(self, route, body=None):
        data = None if body is None else json.dumps(body).encode()
        try:
            with _direct.open(self.url + route, data) as response:
                return response.status, json.loads(response.read() or "null")
        except urllib.error.HTTPError as error:
            with error:
                return error.code, json.loads(error.read())

    def get(self, route):
        return self.request(route)[1]

    def queue(self, prompt, options=None, **body):
        extra_data = {} if options is None else {"backtrail": options}
        status, answer = self.request(
            "/prompt", {"prompt": prompt, "extra_data": extra_data, **body}
        )
        assert status == 200, answer
        assert not answer["node_errors"], answer
        return answer["prompt_id"]

    def outcome(self, prompt_id):
        history = until(lambda: self.get(f"/history/{prompt_id}"), "the run to end")[prompt_id]
        return Outcome(history, self.get(f"/backtrail/findings/{prompt_id}"))

    def run(self, prompt, mode=None, **options):
        # Without a client, ComfyUI 0.18 leaves what cached nodes show out of its history.
        options = {"mode": mode, **options} if mode else None
        return self.outcome(self.queue(prompt, options, client_id="tests"))

    def logged(self, action):
        """The action's result, and Backtrail's lines in the log of the one run that it makes."""
        self._drain()
        start = len(self.lines)
        result = action()
        self._drain()
        return result, [line for line in self.lines[start:] if "[Backtrail]" in line]

    def _drain(self):
        mark = uuid.uuid4().hex
        self.request("/prompt", {"prompt": {"1": core(mark)}})
        until(lambda: any(mark in line for line in self.lines[-50:]), "the log")


@contextmanager
def start_host(name, *args, first=None, last=None, env=None):
    """`first` and `last` name folders of tests/packs whose packs load before and after ours."""
    with TemporaryDirectory() as folder:
        config = Path(folder, "paths.yaml")
        folders = {
            name: {"base_path": str(PACKS), "custom_nodes": name, "is_default": name == first}
            for name in filter(None, (first, last))
        }
        config.write_text(json.dumps(folders))
        command = ["node", "scripts/run.js", "host", "--name", name, "--", *args]
        with subprocess.Popen(
            [*command, "--extra-model-paths-config", str(config)],
            cwd=ROOT,
            env={**os.environ, "BACKTRAIL_TYPE_CONFORMANCE": "", **(env or {})},
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            encoding="utf-8",
        ) as process:
            try:
                yield Host(process)
            finally:
                process.terminate()
