"""Builds, exports and cuts every distinct thread of the catalogues, on a shaft and in a nut.

scripts/with-freecad 1.0 python3 scripts/thread_sweep.py [--seed N]
"""

import argparse
import sys
import tempfile
import traceback
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "tests"))

from helpers import threads


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seed", type=int, default=103, help="chooses the lengths and hands")
    parser.add_argument("--every", type=int, default=1, help="takes only every nth thread")
    options = parser.parse_args()
    cases = list(threads.catalogue_threads(options.seed))[:: options.every]
    failures = 0
    with tempfile.TemporaryDirectory() as folder:
        for number, (name, form, length) in enumerate(cases, 1):
            print(f"{number}/{len(cases)} {name}, {length} mm", flush=True)
            try:
                open_ends = threads.OPEN_ENDS[number % len(threads.OPEN_ENDS)]
                shaft = threads.rod(form, length + 2 * form.pitch, open_ends=open_ends)
                nut = threads.sleeve(form, length)
                for thread in (shaft, nut):
                    threads.assert_sound(thread)
                    threads.assert_exports(thread, Path(folder))
                threads.assert_cuttable(shaft)
            except Exception:
                failures += 1
                print(f"FAILED {name}: {form}\n{traceback.format_exc()}", flush=True)
    print(f"{len(cases) - failures} of {len(cases)} threads passed")
    return 1 if failures else 0


if __name__ == "__main__":
    sys.exit(main())
