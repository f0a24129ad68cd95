"""Drafts of outputs, under the rules of Windows and of a Snap."""

import os
import stat
import sys

import pytest
from helpers import needs

from BallScrewWorkbench import files
from BallScrewWorkbench.errors import InputError


def test_a_draft_has_the_real_name_and_lies_in_no_hidden_folder(tmp_path):
    with files.replacing(tmp_path / "drive.step") as draft:
        folder, name = draft.resolve().relative_to(tmp_path.resolve()).parts
        draft.write_bytes(b"new")
    assert (folder.startswith("."), name) == (False, "drive.step")
    assert [file.name for file in tmp_path.iterdir()] == ["drive.step"]


def test_on_windows_a_folder_that_denies_writing_is_tried_once_and_without_a_private_acl(
    tmp_path, monkeypatch
):
    modes = []

    def deny(_path, mode):
        modes.append(mode)
        raise PermissionError(13, "Access is denied")

    with monkeypatch.context() as patch, pytest.raises(InputError, match="Access is denied"):
        patch.setattr(sys, "platform", "win32")
        patch.setattr(os, "mkdir", deny)
        files.write_text(tmp_path / "report.html", "new")
    assert modes == [0o777]


@needs.posix
def test_a_private_file_stays_private_and_a_new_one_gets_the_usual_mode(tmp_path):
    private, usual, new = (tmp_path / name for name in ("private", "usual", "new"))
    private.touch(0o600)
    usual.touch()
    with files.replacing(private) as draft:
        assert stat.S_IMODE(draft.parent.stat().st_mode) == 0o700
        draft.write_bytes(b"new")
    files.write_text(new, "new")
    assert stat.S_IMODE(private.stat().st_mode) == 0o600
    assert new.stat().st_mode == usual.stat().st_mode
