"""`mcft-fe example`."""

import shlex
from importlib.resources import files
from pathlib import Path

from mcft_fe.analysis.interruption import uninterrupted
from mcft_fe.model import InputError


def write_example(file: Path, kind: str) -> None:
    content = files("mcft_fe.examples").joinpath(f"{kind}.toml").read_bytes()
    try:
        with uninterrupted(), file.open("xb") as stream:
            stream.write(content)
    except FileExistsError:
        raise InputError(f"{file}: already exists; give another name, or remove it") from None
    except OSError as error:
        raise InputError(f"{file}: cannot be written ({error.strerror})") from None
    print(f"Wrote {file}. Run it with: mcft-fe run {shlex.quote(str(file))}")
