"""Which part a name means when several makers use it.

The first release's parts and a user's own answer first, so that a series that is added later
never takes over a name that a design already holds. Add nothing to this list.
"""

from pathlib import Path

_FIRST_FILES = {
    "atlanta": "bearing_flanges fixing_flanges kg tr-flange tr-heavy tr-hexagon tr-round",
    "generic": "dsg sfu-a sfu-b",
    "herion": "fsc fsh fsi fsr rsb ssv",
    "ina": "zarf zarn zklf",
    "thk": "bf bif bk blk blk-rolled blr blr-rolled blw bnf bnfn bnk bns bns-a bnt bnt-rolled "
    "btk-v cnf dik dir dk dkn eba ebb ebc ef ek epa epb epc ff fk hbn jpf mbf mc mdk mtf "
    "ns ns-a sbk sbkh sbn sda wgf whf whf-rolled wtf",
    "thomson": "double-start single-start",
}


def is_later_file(path: Path) -> bool:
    return path.stem not in _FIRST_FILES.get(path.parent.name, "").split()
