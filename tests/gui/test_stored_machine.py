"""A jointed machine with a drawing, as release 1 saved it, in this FreeCAD's GUI."""

import shutil

import FreeCAD
import pytest
from helpers import gui_user as user
from helpers import jointed_fixture
from helpers.assemblies import HAS_ASSEMBLY

pytestmark = pytest.mark.skipif(not HAS_ASSEMBLY, reason="0.20 has no Assembly workbench")


@pytest.mark.parametrize("file", jointed_fixture.FILES, ids=jointed_fixture.IDS)
def test_it_opens_whole_and_moves(file, tmp_path):
    document = FreeCAD.openDocument(str(shutil.copy(file, tmp_path)))
    user.settle(0.3)
    jointed_fixture.assert_whole_and_working(document, file)
    joints = [obj for obj in document.Objects if hasattr(obj, "JointType")]
    assert {type(joint.ViewObject.Proxy).__name__ for joint in joints} == {"ViewProviderJoint"}
    assert document.DriveNut.Visibility and not document.Nut.Visibility
