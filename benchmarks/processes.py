"""The processor time of one Python process."""

import subprocess
import sys
import time
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]


def processor_time(*arguments: object) -> float:
    """Ends the benchmark if the process fails for another reason than a failed check."""
    start = _clock()
    command = [sys.executable, *map(str, arguments), "--json"]
    finished = subprocess.run(command, cwd=ROOT, capture_output=True, text=True, check=False)
    if finished.returncode > 1 or not finished.stdout:
        sys.exit(finished.stderr)
    return _clock() - start


def _clock() -> float:
    if sys.platform == "win32":  # which does not report its children's times
        return time.perf_counter()
    import resource

    return sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2])
