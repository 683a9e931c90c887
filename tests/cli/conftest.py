import os
import signal
import subprocess
import sys
from pathlib import Path

import pytest
from typer.testing import CliRunner

import mcft_fe
from mcft_fe.cli.app import app

BEAM = """
units = "SI"
girder = { width = 250, height = 600, length = 3000 }
concrete = { strength = 35 }
bars = [{ area = 3000, height = 60, yield_strength = 500 }]
stirrups = [{ area = 100, spacing = 250, yield_strength = 500 }]
supports = [{ at = 300, plate = 150 }, { at = 2700, plate = 150 }]
loads = [{ at = 1500, plate = 200 }]
[analysis]
element_size = 100
"""


@pytest.fixture(autouse=True)
def in_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("PYTHONPATH", str(Path(mcft_fe.__file__).parent.parent))


@pytest.fixture
def beam():
    file = Path("beam.toml")
    file.write_text(BEAM)
    return file


@pytest.fixture
def command():
    return lambda *words: CliRunner().invoke(app, list(map(str, words)), catch_exceptions=False)


@pytest.fixture
def interrupt():
    """Starts the real program and presses Ctrl-C once it has shown a line that starts so."""
    if sys.platform == "win32":
        pytest.skip("needs POSIX process groups")

    def press_after(cue, *words):
        with subprocess.Popen(
            [sys.executable, "-m", "mcft_fe", *map(str, words)],
            stdout=subprocess.PIPE,
            stderr=subprocess.PIPE,
            text=True,
            start_new_session=True,
            # A test runner started in the background would pass on its deafness to Ctrl-C.
            preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
        ) as process:
            assert any(line.startswith(cue) for line in process.stderr)
            os.killpg(process.pid, signal.SIGINT)  # as a terminal does: the workers get it too
            _, errors = process.communicate(timeout=120)
        assert "Traceback" not in errors
        assert "Warning" not in errors
        return process.returncode

    return press_after
