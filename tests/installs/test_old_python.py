"""A real FreeCAD, whose Python is made to give its version as 3.10 before the addon loads."""

import re
import shlex
import subprocess
import zipfile

import pytest
from helpers import needs
from helpers.command_line import ballscrew
from helpers.documents import ROUTER
from helpers.freecad_home import fresh_home

from BallScrewWorkbench.cli.freecad_process import environment_for_freecad

SENTENCE = "The Ball Screw Workbench needs Python 3.11 or later, but this FreeCAD has Python 3.10."
AGEING = "import sys; sys.version_info = (3, 10, 12, 'final', 0)\n"


def proxies(path):
    with zipfile.ZipFile(path) as archive:
        return re.findall(r'module="Ball\S+" class="\w+"', archive.read("Document.xml").decode())


@pytest.mark.parametrize("freecad", needs.FREECADS, ids=needs.version_name)
def test_a_document_opens_with_one_sentence_and_is_saved_whole(tmp_path, freecad):
    command, saved, again = needs.freecad(freecad), tmp_path / "a.FCStd", tmp_path / "b.FCStd"
    assert ballscrew("build", ROUTER, "-o", saved, BALLSCREW_FREECAD=command[0]).returncode == 0
    with fresh_home() as home:
        script = f"import FreeCAD; FreeCAD.openDocument({str(saved)!r}).saveAs({str(again)!r})"
        (home / "job.py").write_text(AGEING + script, encoding="utf-8")
        finished = subprocess.run(
            [*command, home / "job.py"],
            env=environment_for_freecad() | {"FREECAD_USER_HOME": str(home)},
            stdin=subprocess.DEVNULL,
            capture_output=True,
            timeout=300,
        )
    log = (finished.stdout + finished.stderr).decode(errors="replace")
    assert (log.count(SENTENCE), "Traceback" in log) == (1, False), log
    assert proxies(again) == proxies(saved) != []


@needs.posix
def test_the_command_line_passes_on_the_sentence(tmp_path):
    launcher, ageing = tmp_path / "freecadcmd", tmp_path / "ageing.py"
    ageing.write_text(AGEING)
    launcher.write_text(f'#!/bin/sh\nexec {shlex.join([*needs.freecad(), str(ageing)])} "$@"\n')
    launcher.chmod(0o755)
    finished = ballscrew("build", ROUTER, "-o", tmp_path / "x.step", BALLSCREW_FREECAD=launcher)
    assert (finished.returncode, finished.stderr) == (2, f"ballscrew: error: {SENTENCE}\n")
