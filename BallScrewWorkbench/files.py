"""Writing outputs whole or not at all."""

import os
import shutil
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from .errors import InputError
from .i18n import tr


@contextmanager
def scratch_folder(parent: Path) -> Iterator[Path]:
    """A new folder, which is removed afterwards.

    Not from `tempfile`: on Windows that gives it a private ACL, which a file moved out of it keeps,
    and retries almost for ever where writing is denied. Not hidden either: a Snap cannot make a
    hidden folder directly in the home folder.
    """
    folder = parent / f"ballscrew-{os.urandom(6).hex()}"
    folder.mkdir(0o777 if sys.platform == "win32" else 0o700)  # 0o700 is what sets that ACL
    try:
        yield folder
    finally:
        shutil.rmtree(folder, ignore_errors=True)


@contextmanager
def replacing(target: str | os.PathLike[str]) -> Iterator[Path]:
    """Yields a path to write to, which takes the target's place only if the block succeeds."""
    destination = Path(os.path.realpath(target))
    try:
        if destination.is_dir():
            raise InputError(tr("Cannot write {path}: it is a folder.", path=target))
        # A folder of its own keeps the real file name, which STEP and FCStd files record.
        with scratch_folder(destination.parent) as folder:
            draft = folder / destination.name
            yield draft
            with draft.open("r+b") as written:
                os.fsync(written.fileno())
            # On Windows the mode is the read-only flag, with which a draft could not be removed.
            if destination.exists() and sys.platform != "win32":
                shutil.copymode(destination, draft)
            os.replace(draft, destination)
    except OSError as error:
        cause = error.strerror or str(error)
        raise InputError(tr("Cannot write {path}: {cause}.", path=target, cause=cause)) from error


def write_text(target: str | os.PathLike[str], text: str, encoding: str = "utf-8") -> None:
    with replacing(target) as draft:
        draft.write_bytes(text.encode(encoding))
