"""Documents last: in a fresh process, without the addon, without their catalogue."""

import dataclasses
import zipfile

import FreeCAD
import pytest
from helpers.documents import assert_sound, in_fresh_freecad, parts, router

from BallScrewWorkbench import api
from BallScrewWorkbench.document import feature, preferences

OWN_CATALOG = """designation;maker;nominal_diameter;lead;root_diameter;dynamic_rating [kN];\
static_rating [kN];body_diameter;length
Q2005;Workshop;20;5;17,1;{rating};17,3;36;50
"""


@pytest.fixture
def saved(document, tmp_path):
    drive = api.create_drive(document, router(motor={"peak_torque": 2.5, "rated_torque": 1}))
    drive.setExpression("Mass", "30 kg * 2")
    document.recompute()
    path = tmp_path / "machine.FCStd"
    document.saveCopy(str(path))
    return path


def test_a_fresh_process_restores_and_rebuilds(document, saved):
    result = in_fresh_freecad(
        """
        document = FreeCAD.openDocument(path)
        drive = document.Drive
        touched = [o.Name for o in document.Objects if "Touched" in o.State]
        nut = drive.Nut.Shape
        drive.Stroke, drive.Position = 650, 100
        document.recompute()
        from BallScrewWorkbench.catalog.library import load_catalog
        result = dict(
            touched=touched,
            length=drive.Shaft.Shape.BoundBox.ZLength,
            same_nut=drive.Nut.Shape.isPartner(nut),
            verdict=drive.Verdict,
            mass=str(drive.Mass),
            catalogue_read="_entries" in vars(load_catalog()),
        )
        """,
        path=saved,
    )
    assert result == {
        "touched": [],
        "length": pytest.approx(document.Drive.Shaft.Shape.BoundBox.ZLength + 50),
        "same_nut": True,
        "verdict": "pass",
        "mass": "60.0 kg",
        "catalogue_read": False,
    }


def test_without_the_addon_shapes_stay_and_repair_revives(document, saved):
    volumes = in_fresh_freecad(
        """
        document = FreeCAD.openDocument(path)
        document.Drive.Stroke = 700
        document.recompute()
        document.save()
        result = [part.Shape.Volume for part in document.Drive.Group]
        """,
        addon=None,
        path=saved,
    )
    assert volumes == pytest.approx([part.Shape.Volume for part in parts(document.Drive)])

    reopened = FreeCAD.openDocument(str(saved))
    assert reopened.Drive.Proxy is None
    assert len(api.repair(reopened)) == 5
    assert_sound(reopened)
    assert api.check(reopened.Drive).verdict == "pass"
    lengths = [each.Drive.Shaft.Shape.BoundBox.ZLength for each in (reopened, document)]
    assert lengths[0] - lengths[1] == pytest.approx(100)


def stored_properties(path):
    text = zipfile.ZipFile(path).read("Document.xml").decode()
    return text[text.index("<ObjectData") :]


def test_a_newer_format_is_refused_and_left_untouched(document, tmp_path):
    drive = api.create_drive(document, router())
    for obj in document.Objects:
        obj.FormatVersion = feature.FORMAT_VERSION + 1
        obj.purgeTouched()
    drive.removeProperty("Overrun")
    document.saveCopy(str(tmp_path / "newer.FCStd"))

    newer = FreeCAD.openDocument(str(tmp_path / "newer.FCStd"))
    newer.saveCopy(str(tmp_path / "before.FCStd"))
    for obj in newer.Objects:
        obj.touch()
    newer.recompute()
    assert api.repair(newer) == api.find_updates(newer) == []
    assert not hasattr(newer.Drive, "Overrun")
    for refused in (api.check, lambda drive: api.export_step(drive, tmp_path / "x.step")):
        with pytest.raises(api.InputError, match="update the Ball Screw workbench"):
            refused(newer.Drive)
    newer.saveCopy(str(tmp_path / "after.FCStd"))
    assert stored_properties(tmp_path / "after.FCStd") == stored_properties(
        tmp_path / "before.FCStd"
    )


def test_an_older_format_is_migrated_and_gains_new_properties(document, tmp_path, monkeypatch):
    drive = api.create_drive(document, router(screw={"hand": "left"}))
    drive.removeProperty("Overrun")
    drive.Hand = ["Left"]  # as if the other choice had been added since
    document.saveCopy(str(tmp_path / "older.FCStd"))

    migrated = []
    monkeypatch.setitem(feature.MIGRATIONS, feature.FORMAT_VERSION, migrated.append)
    monkeypatch.setattr(feature, "FORMAT_VERSION", feature.FORMAT_VERSION + 1)
    older = FreeCAD.openDocument(str(tmp_path / "older.FCStd"))
    assert set(migrated) == set(older.Objects)
    assert older.Drive.FormatVersion == feature.FORMAT_VERSION
    assert (older.Drive.Overrun.Value, older.Drive.Hand) == (10, "Left")
    assert "Right" in older.Drive.getEnumerationsOfProperty("Hand")


@pytest.fixture
def own_catalog(tmp_path):
    folder = tmp_path / "catalogues"
    folder.mkdir()
    (folder / "nuts.csv").write_text(OWN_CATALOG.format(rating="10,6"))
    preferences.parameters().SetString(preferences.CATALOG_FOLDER, str(folder))
    yield folder / "nuts.csv"
    preferences.parameters().RemString(preferences.CATALOG_FOLDER)


def test_a_document_needs_no_catalogue_to_open(document, own_catalog, tmp_path):
    drive = api.create_drive(document, router())
    drive.NutModel = "q 2005"
    document.recompute()
    document.saveCopy(str(tmp_path / "own.FCStd"))
    result = in_fresh_freecad(
        """
        drive = FreeCAD.openDocument(path).Drive
        result = []
        for name in ("q 2005", "EBB 2005-3", "q 2005"):
            drive.NutModel = name
            drive.touch()
            drive.Document.recompute()
            result.append(drive.LifeHours)
        """,
        path=tmp_path / "own.FCStd",
    )
    assert result[0] == result[2] == pytest.approx(drive.LifeHours)
    assert result[1] != pytest.approx(drive.LifeHours)


def test_a_corrected_catalogue_is_offered_and_not_imposed(document, own_catalog):
    drive = api.create_drive(document, router())
    drive.NutModel = "Q2005"
    document.recompute()
    life = drive.LifeHours
    assert api.find_updates(document) == []

    own_catalog.write_text(OWN_CATALOG.format(rating="5,30"))
    drive.touch()
    document.recompute()
    assert drive.LifeHours == life
    (update,) = api.find_updates(document)
    assert "dynamic_rating" in update.describe()
    api.apply_updates(document, [update])
    assert drive.LifeHours == pytest.approx(life / 8)  # half the rating, cubed
    assert api.find_updates(document) == []
    assert_sound(document)


def test_a_nut_from_no_catalogue_is_kept(document):
    nut = dataclasses.replace(router().nut, designation="Special", maker="", errata=())
    design = router()
    design = dataclasses.replace(design, nut=nut, screw=dataclasses.replace(design.screw, nut=""))
    drive = api.create_drive(document, design)
    assert (drive.NutModel, drive.Verdict) == ("Special", "pass")
    assert api.design_of(drive).nut == nut
