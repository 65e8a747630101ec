"""The readers of the environment that need no ComfyUI."""

import os
from enum import Enum

import pytest

from backtrail.environment.files import named_files
from backtrail.environment.flags import launch_flags
from backtrail.environment.git import commit_in
from backtrail.environment.packages import installed_packages

COMMIT = "0123456789abcdef" * 2 + "01234567"


def write(folder, files):
    for name, text in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text)


@pytest.mark.parametrize(
    ("files", "commit"),
    [
        ({".git/HEAD": f"{COMMIT}\n"}, COMMIT),
        ({".git/HEAD": "ref: refs/heads/main\n", ".git/refs/heads/main": COMMIT}, COMMIT),
        (
            {
                ".git/HEAD": "ref: refs/heads/a",
                ".git/packed-refs": f"# pack\n{'f' * 40} refs/heads/ab\n{COMMIT} refs/heads/a\n",
            },
            COMMIT,
        ),
        (
            {
                ".git": "gitdir: main/worktrees/one\n",
                "main/worktrees/one/HEAD": "ref: refs/heads/a",
                "main/worktrees/one/commondir": "../..\n",
                "main/refs/heads/a": COMMIT,
            },
            COMMIT,
        ),
        ({".git/HEAD": "ref: refs/heads/unborn"}, None),
        ({".git/HEAD": "ref: ../secret", "secret": "a password"}, None),
        ({"README": ""}, None),
    ],
)
def test_the_commit_of_a_checkout(tmp_path, files, commit):
    write(tmp_path, files)
    assert commit_in(tmp_path) == commit


def test_flags_keep_numbers_and_choices_but_no_text():
    feature = Enum("Feature", {"B": "fp8", "A": "fp16"})
    parsed = {
        "listen": "10.0.0.7",
        "port": 8188,
        "tls_keyfile": "key.pem",
        "extra_model_paths_config": [["/home/ann/paths.yaml"]],
        "lowvram": True,
        "reserve_vram": 2.5,
        "cuda_device": "0,1",
        "fast": set(feature),
    }
    argv = """/home/ann/main.py --listen=10.0.0.7 --port 8188 --tls-keyfile key.pem --lowvram
        --extra-model-paths-config /home/ann/paths.yaml --reserve-vram 2.5 --cuda-device 0,1
        --fast fp8 fp16"""
    assert launch_flags(argv.split(), parsed) == [
        "--cuda-device 0,1",
        "--extra-model-paths-config",
        "--fast fp16 fp8",
        "--listen",
        "--lowvram",
        "--reserve-vram 2.5",
        "--tls-keyfile",
    ]


def test_the_files_that_a_prompt_names(tmp_path):
    write(
        tmp_path,
        {
            "loras/sd 1.5/a.safetensors": "1234",
            "more/sd 1.5/a.safetensors": "shadowed",
            "input/cat.png": "12",
            "output/cat.png": "123",
            "output/only.png": "1",
            "input/folder.png/inner": "",
            "secret.txt": "1",
        },
    )
    os.utime(tmp_path / "input/cat.png", (5, 7))
    folders = {
        "loras": [str(tmp_path / it) for it in ("none", "loras", "more")],
        "alias": [str(tmp_path / "loras")],
        **{it: [str(tmp_path / it)] for it in ("input", "output")},
    }
    absent = ["../secret.txt", str(tmp_path / "secret.txt"), "only.png", "folder.png", "a\0.png"]
    inputs = {
        "1": {"lora_1": {"on": True, "lora": "sd 1.5/a.safetensors"}},
        "2": {"image": "cat.png", "model": ["1", 0]},
        "3:4": {"image": "cat.png", "other": "cat.png [output]"},
        "5": {"texts": absent},
        "6": None,
    }
    files = named_files(inputs, folders)
    assert [(it["folder"], it["name"], it["size"], it["nodes"]) for it in files] == [
        ("input", "cat.png", 2, ["2", "3:4"]),
        ("output", "cat.png", 3, ["3:4"]),
        ("loras", "sd 1.5/a.safetensors", 4, ["1"]),
    ]
    assert files[0]["modified"] == 7000


def test_packages_are_those_that_python_imports(tmp_path, monkeypatch):
    metadata = "Metadata-Version: 2.1\nName: {}\nVersion: 0.0.1\n"
    write(
        tmp_path,
        {
            "pytest-0.0.1.dist-info/METADATA": metadata.format("pytest"),
            "Odd_Name-0.0.1.dist-info/METADATA": metadata.format("Odd_Name"),
            "~orch-2.0.dist-info/RECORD": "",
        },
    )
    monkeypatch.syspath_prepend(tmp_path)
    packages = installed_packages.__wrapped__()
    assert packages["pytest"].version == packages["odd-name"].version == "0.0.1"
    assert packages["aiohttp"].modules == ["aiohttp"]
