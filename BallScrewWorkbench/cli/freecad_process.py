"""Runs a job in FreeCAD's own process.

FreeCAD's exit status and standard output mean little, so only an answer file counts. Users'
paths travel in the job file, never on its command line.
"""

import json
import math
import os
import pickle
import shutil
import signal
import subprocess
import sys
import tempfile
from contextlib import ExitStack, suppress
from pathlib import Path
from typing import Any

from ..errors import InputError, KernelError
from ..files import scratch_folder
from ..paths import PACKAGE
from .sandbox import copy_package, shared_folder

TIMEOUT_SETTING = "BALLSCREW_TIMEOUT"
DEFAULT_TIMEOUT = 600.0


def run_job(
    command: list[str],
    job: str,
    *arguments: Any,
    reads: Path | None = None,
    writes: Path | None = None,
) -> Any:
    """Calls a function of `freecad_jobs` in FreeCAD, and gives its result.

    The file that it `reads` or `writes` is its last argument. A document is read where it lies,
    beside those that it links to. An output is made in the job's folder, which a sandbox can reach.
    """
    sandbox = shared_folder(command)
    with ExitStack() as stack:
        try:
            parent = sandbox or Path(tempfile.gettempdir())
            parent.mkdir(parents=True, exist_ok=True)
            folder = stack.enter_context(scratch_folder(parent))
            output = folder / "output"
            output.mkdir()
            if file := (output / writes.name if writes else reads):
                arguments = (*arguments, str(file))
            _write_job(
                folder, (job, arguments), copy_package(folder) if sandbox else PACKAGE, reads
            )
        except OSError as error:
            raise KernelError(f"Cannot prepare a temporary folder for FreeCAD: {error}") from None
        result = _result(command, folder, _run(command, folder))
        if writes:
            shutil.copyfile(output / writes.name, writes)
    return result


def _write_job(folder: Path, call: object, package: Path, document: Path | None) -> None:
    (folder / "job.pickle").write_bytes(pickle.dumps(call))
    paths = {"package": str(package), "document": str(document or "")}
    (folder / "paths.json").write_text(json.dumps(paths), encoding="ascii")
    shutil.copyfile(Path(__file__).with_name("freecad_entry.py"), folder / "ballscrew_entry.py")


def _result(command: list[str], folder: Path, status: int) -> Any:
    answer, refusal = folder / "answer.pickle", folder / "refusal.json"
    if refusal.exists():
        raise KernelError(json.loads(refusal.read_bytes()))
    if not answer.exists():
        log = (folder / "log.txt").read_text(encoding="utf-8", errors="replace")
        last_lines = " | ".join(log.strip().splitlines()[-3:]) or "no output"
        raise KernelError(
            f"FreeCAD ({command[0]}) stopped without a result, with status {status}: {last_lines}"
        )
    result = pickle.loads(answer.read_bytes())
    if isinstance(result, InputError | KernelError):
        raise result
    return result


def _run(command: list[str], folder: Path) -> int:
    timeout = _timeout()
    # A Snap overrides FREECAD_USER_HOME, so the preferences file is named as well.
    arguments = ["-u", str(folder / "home" / "user.cfg"), str(folder / "ballscrew_entry.py")]
    with (folder / "log.txt").open("wb") as log:
        try:
            process = subprocess.Popen(
                [*command, *arguments],
                stdin=subprocess.DEVNULL,
                stdout=log,
                stderr=subprocess.STDOUT,
                env=_environment(folder),
                process_group=0,
            )
        except OSError as error:
            raise KernelError(f"Cannot start FreeCAD ({command[0]}): {error.strerror}.") from None
        try:
            return process.wait(timeout)
        except subprocess.TimeoutExpired:
            raise KernelError(
                f"FreeCAD gave no result within {timeout:g} s and was stopped. "
                f"To allow more time, set {TIMEOUT_SETTING} to a number of seconds."
            ) from None
        finally:
            _stop(process)


def _stop(process: "subprocess.Popen[bytes]") -> None:
    if process.poll() is None:
        with suppress(ProcessLookupError):
            if sys.platform == "win32":
                process.kill()
            else:
                os.killpg(process.pid, signal.SIGKILL)  # a launcher script's children too
        process.wait()


def environment_for_freecad() -> dict[str, str]:
    """Ours, without what would lead FreeCAD's own Python astray."""
    ours = ("PYTHONHOME", "PYTHONPATH", "VIRTUAL_ENV")
    environment = {name: value for name, value in os.environ.items() if name not in ours}
    if sys.prefix != sys.base_prefix:
        own_programs = Path(sys.executable).parent
        entries = environment.get("PATH", "").split(os.pathsep)
        environment["PATH"] = os.pathsep.join(e for e in entries if Path(e) != own_programs)
    return environment


def _environment(folder: Path) -> dict[str, str]:
    # With a home of its own, neither preferences nor another copy of the addon change the result.
    (folder / "home").mkdir()
    return environment_for_freecad() | {
        "FREECAD_USER_HOME": str(folder / "home"),
        "BALLSCREW_JOB": str(folder),
        "PYTHONUTF8": "1",
    }


def _timeout() -> float:
    text = os.environ.get(TIMEOUT_SETTING, "")
    with suppress(ValueError):
        seconds = float(text) if text else DEFAULT_TIMEOUT
        if 0 < seconds < math.inf:
            return seconds
    raise InputError(f"{TIMEOUT_SETTING} must be a positive number of seconds, not {text!r}.")
