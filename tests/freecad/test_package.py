"""package.xml, through FreeCAD's own reader."""

import FreeCAD
from helpers.documents import PROJECT

from BallScrewWorkbench import __version__


def test_freecad_reads_the_metadata():
    metadata = FreeCAD.Metadata(str(PROJECT / "package.xml"))
    assert (metadata.Name, metadata.Version) == ("Ball Screw Workbench", __version__)
    assert (PROJECT / metadata.Icon).is_file()
    (licence,) = metadata.License
    assert licence["name"] == "LGPL-2.1-or-later"
    assert (PROJECT / licence["file"]).is_file()
    assert [url["type"] for url in metadata.Urls] == ["repository", "readme", "bugtracker"]
    (workbench,) = metadata.Content["workbench"]
    assert (workbench.Classname, workbench.Subdirectory) == ("BallScrewWorkbench", "./")
