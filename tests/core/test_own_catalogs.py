import shutil

import pytest
from hypothesis import given
from hypothesis import strategies as st

from BallScrewWorkbench.catalog.library import load_catalog
from BallScrewWorkbench.catalog.own import read_own_catalog
from BallScrewWorkbench.errors import InputError
from BallScrewWorkbench.parsing import limits
from BallScrewWorkbench.paths import CATALOGS

HEADER = "designation,maker,nominal_diameter,lead,root_diameter,ball_diameter,dynamic_rating"
ROW = "KGM 2005,Müller,20,5,17.2,3.175,11500"
PLAIN = f"{HEADER}\n{ROW}\n"
GERMAN = PLAIN.replace(",", ";").replace(".", ",")


@pytest.fixture
def file(tmp_path):
    def write(content, name="own.csv"):
        path = tmp_path / name
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return path

    return write


def parts(path):
    return [part for _, part in read_own_catalog(path)]


SPELLINGS = {
    "plain": PLAIN,
    "bom": PLAIN.encode("utf-8-sig"),
    "cp1252": GERMAN.replace("\n", "\r\n").encode("cp1252"),
    "utf-16": PLAIN.replace(",", "\t").encode("utf-16"),
    "utf-16 without mark": PLAIN.encode("utf-16-be"),
    "stray byte": PLAIN.encode() + b"# 20 \xb0C\n",
    "old mac": PLAIN.replace("\n", "\r"),
    "german thousands": GERMAN.replace("11500", "11.500"),
    "french thousands": GERMAN.replace("11500", "11\u202f500,0"),
    "english thousands": PLAIN.replace("11500", '"11,500"'),
    "quoted commas": f'{HEADER}\nKGM 2005,Müller,20,5,"17,2","3,175",11500',
    "sep line": f"sep=;\n{GERMAN}",
    "title": f'Nuts, by "lead\nLead, length and more\n\n{HEADER}\n,,,,,,\n\n{ROW}\n{HEADER}\n',
    "letter case": f"{HEADER.title().replace('_', ' ').replace(',', ', ')}\n{ROW}",
    "trailing separator": PLAIN.replace("\n", ",\n"),
    "unit in header": f"{HEADER} [kN]\n{ROW.replace('11500', '11.5')}",
    "unit on a second line": PLAIN.replace("dynamic_rating", '"dynamic rating\n(daN)"')[:-2],
    "unit row": f"{HEADER}\n,,mm,mm,mm,mm,kN\n{ROW.replace('11500', '11.5')}",
    "unit in cell": PLAIN.replace("11500", "11.5 kN"),
    "no-break space": PLAIN.replace(" ", "\xa0"),
}


@pytest.mark.parametrize("spelling", SPELLINGS)
def test_every_spelling_gives_the_same_nut(file, spelling):
    (nut,) = parts(file(SPELLINGS[spelling]))
    assert (nut.name, nut.root_diameter, nut.ball_diameter, nut.dynamic_rating) == (
        "Müller KGM 2005", 17.2, 3.175, 11_500,
    )  # fmt: skip


def test_inch_columns(file):
    text = "designation,nominal_diameter (in),lead / in,static_rating_lbf\nA,0.75,0.2,10000"
    (nut,) = parts(file(text))
    assert (nut.nominal_diameter, nut.lead) == (19.05, 5.08)
    assert nut.static_rating == pytest.approx(44_482.22)


FAULTS = [
    (GERMAN.replace("17,2", "17"), "line 2, column ball_diameter.*ambiguous"),
    (GERMAN.replace("11500", "11500.5"), "line 2, column ball_diameter.*ambiguous"),
    (f'{HEADER}\nA,,20,5,17,3,"11,500"', "line 2, column dynamic_rating.*ambiguous"),
    ("Title\n\n" + PLAIN.replace("17.2", "NaN"), "line 4, column root_diameter.*not a number"),
    (PLAIN.replace("17.2", "0"), "column root_diameter must be above 0"),
    (PLAIN.replace("17.2", "21"), "column root_diameter.*below nominal_diameter"),
    (PLAIN.replace("11500", "11.5"), "column dynamic_rating.*Check its unit"),
    (PLAIN.replace("17.2", "17,2"), "line 2 has 8 cells"),
    (PLAIN.replace(",5,", ",,"), "line 2, column lead is missing"),
    (PLAIN.replace("rating", "ratng"), "line 1.*Did you mean dynamic_rating"),
    (PLAIN.replace("rating", "rating_Ca"), "line 1.*Did you mean dynamic_rating"),
    (PLAIN.replace("lead", "pitch"), "no column lead"),
    (PLAIN.replace("lead", "lead [kN]"), "line 1.*lead.*is not valid here"),
    (PLAIN.replace("ball_diameter", "Lead"), "twice"),
    (f'{HEADER},note\n{ROW},"open\n{ROW},x\n', "line 2: a quote is not closed"),
    (f'{HEADER},stock_lengths\n{ROW},"500,1000"', "column stock_lengths.*spaces between"),
    (f"{HEADER},category\n{ROW},nuts", "column category.*nut, support, housing"),
    (PLAIN.replace("Müller", "Завод").encode("cp1251"), "Save it as UTF-8"),
    (b"PK\x03\x04", "workbook"),
    (bytes(range(256)), "not a text file"),
    ("", "no header row"),
    (HEADER + "\n" * 2 * limits.CATALOG_ROWS, "more than 100000 rows"),
]


@pytest.mark.parametrize(("content", "message"), FAULTS, ids=[message for _, message in FAULTS])
def test_a_fault_names_its_place(file, content, message):
    with pytest.raises(InputError, match=rf"own\.csv.*{message}"):
        parts(file(content))


def test_a_huge_file_is_refused_unread(file):
    path = file(PLAIN)
    with path.open("r+b") as sparse:
        sparse.truncate(limits.CATALOG_BYTES + 1)
    with pytest.raises(InputError, match="50 MB"):
        parts(path)


def test_own_columns_are_kept(file):
    (nut,) = parts(file(f"{HEADER},Price,x_length\n{ROW},12,7"))
    assert (nut.extra, nut.length) == ((("Price", "12"), ("x_length", "7")), None)


def test_a_folder_with_the_template_supports_and_housings(file, tmp_path):
    shutil.copy(CATALOGS / "template.csv", tmp_path)
    file("designation;role;bore;screw_diameters\nLager 12;Fixed;12;16 20", "units.CSV")
    file("designation,bore,length,bolt_circle\nBlock 36,36,40,47", "blocks.csv")
    file(b"\0lock", "~$units.csv")
    catalog = load_catalog([tmp_path])
    assert catalog.nut("kgm2005").static_rating == 24_500
    assert catalog.support("lager12").screw_diameters == (16, 20)
    assert catalog.housing("block 36").source == "blocks.csv"
    assert catalog.support("BK12") is load_catalog().support("BK12")


def test_an_edited_file_is_read_again(file):
    path = file(PLAIN)
    assert load_catalog([path]) is load_catalog([path])
    assert load_catalog([path]).nut("KGM 2005").lead == 5
    file(PLAIN.replace(",5,", ",10,"))
    assert load_catalog([path]).nut("KGM 2005").lead == 10


def test_a_missing_file(tmp_path):
    with pytest.raises(InputError, match=r"Cannot read .*none\.csv"):
        load_catalog([tmp_path / "none.csv"])


def test_a_shipped_name_is_never_taken_over_silently(file):
    catalog = load_catalog([file(PLAIN.replace("KGM 2005,Müller", "SFU2005-4,"))])
    with pytest.raises(InputError, match=r"ambiguous.*Generic SFU2005-4, User SFU2005-4"):
        catalog.nut("sfu2005-4")
    assert catalog.nut("user sfu2005-4").dynamic_rating == 11_500

    catalog = load_catalog([file(PLAIN.replace("KGM 2005,Müller", "EBB 2005-3,THK"), "b.csv")])
    with pytest.raises(InputError, match=r"b\.csv, line 2.*shipped"):
        catalog.nut("THK EBB 2005-3")


def test_each_of_two_like_named_parts_can_be_chosen(file):
    rows = [ROW, ROW.replace("Müller", ""), ROW.replace("KGM 2005,Müller", "EBB 2005-3,THK Europe")]
    catalog = load_catalog([file("\n".join([HEADER, *rows]))])
    for name in ("Müller KGM 2005", "User KGM 2005", "THK EBB 2005-3", "THK Europe EBB 2005-3"):
        assert catalog.nut(name).name == name
    with pytest.raises(InputError, match="ambiguous"):
        catalog.nut("EBB 2005-3", "ground")


def test_a_repeated_row_counts_once_unless_it_differs(file):
    assert load_catalog([file(PLAIN), file(GERMAN, "copy.csv")]).nut("KGM 2005").lead == 5
    with pytest.raises(InputError, match=r"line 3.*also in .*line 2"):
        load_catalog([file(PLAIN + ROW.replace("17.2", "17"), "b.csv")]).nut("KGM 2005")


@given(
    start=st.integers(0, len(PLAIN)),
    cut=st.integers(0, 6),
    junk=st.binary(max_size=4) | st.text(',;"\n\r.0e-[]# ', max_size=4).map(str.encode),
)
def test_a_damaged_file_gives_parts_or_names_itself(tmp_path_factory, start, cut, junk):
    path = tmp_path_factory.getbasetemp() / "damaged.csv"
    path.write_bytes(PLAIN.encode()[:start] + junk + PLAIN.encode()[start + cut :])
    try:
        assert all(part.lead > 0 for part in parts(path))
    except InputError as error:
        assert "damaged.csv" in str(error)
