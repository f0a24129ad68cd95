"""HIWIN's order code: the nut, the thread length, the overall length and the travel variation."""

import re

from .hiwin_shafts import VARIATION, meets, ordered_variation
from .nut import Nut
from .order import Order
from .stock_shafts import whole_length

# Words in screw.order_notes that keep what a code said: a shaft's starts, and its thread length.
STARTS_NOTE = re.compile(r"[2-5]R")
THREAD_NOTE = re.compile(r"thread=([0-9]+(?:\.[0-9]+)?)mm")

_LENGTH = r"[0-9]{1,5}(?:\.[0-9]+)?"
_CODE = re.compile(
    r"(?P<maker>hiwin)?(?P<starts>[1-5])?(?P<hand>[rl])(?P<diameter>[0-9]{1,3})-(?P<lead>[0-9.]+)"
    r"-?(?P<circuits>[a-z][0-9])-?(?P<series>[a-z]{2,7})"
    rf"(?:-(?P<thread>{_LENGTH})-(?P<length>{_LENGTH})-(?P<variation>0\.[0-9]{{1,4}}))?"
)
# BS-08 lists these series with a leading zero, but leaves it out in some of its order examples.
_PADDED = re.compile(r"D?FS[CI]DIN|RSIT|D[ED]BH?|Z[ED]H?|SEM?|AME|FDC")
_TWO_START_SERIES = ("DFSH", "DFSCDIN")
_CLASSES = {variation: name for name, variation in reversed(VARIATION.items())}


def read_hiwin_code(text: str) -> Order | None:
    """From a plain name. A nut's name alone must say HIWIN, since WMH Herion uses the same ones."""
    match = _CODE.fullmatch(text)
    if not match or not (match["maker"] or match["starts"] or match["length"]):
        return None
    series, diameter, lead = match["series"].upper(), match["diameter"], match["lead"]
    if _PADDED.fullmatch(series):
        diameter, lead = (re.sub(r"^(?=[0-9](?![0-9]))", "0", size) for size in (diameter, lead))
    usual_starts = "2" if series in _TWO_START_SERIES else "1"
    name = f"R{diameter}-{lead}{match['circuits'].upper()}-{series.replace('DFSH', 'FSH')}"
    accuracy = _CLASSES.get(round(1e3 * float(match["variation"]), 1)) if match["length"] else ""
    if accuracy is None:
        return None
    return Order(
        model=f"HIWIN {name}",
        hand="left" if match["hand"] == "l" else "right" if match["length"] else "",
        length=float(match["length"]) if match["length"] else None,
        thread_length=float(match["thread"]) if match["length"] else None,
        accuracy=accuracy,
        notes="" if match["starts"] in (None, "1", usual_starts) else f"{match['starts']}R",
    )


def is_covered(order: Order, accuracy: str) -> bool:
    """Whether this is HIWIN's code, and its travel variation also meets that class."""
    is_known = order.thread_length is not None and accuracy in VARIATION
    return is_known and meets(VARIATION[order.accuracy], accuracy)


def hiwin_code(nut: Nut, order: Order) -> str:
    """Without both lengths there is no code, so the name stands with its maker."""
    name = nut.designation.partition(" ")[0]
    if order.length is None:
        return f"HIWIN {name}"
    length = whole_length(order.length)
    if order.thread_length is None:
        return f"HIWIN {name} L{length}mm {order.accuracy}"
    name = name.replace("-FSH", "-DFSH")
    starts = order.notes[:1] or "2" * name.endswith(_TWO_START_SERIES)
    hand = "L" if order.hand == "left" else "R"
    variation = ordered_variation(nut, order.accuracy) / 1e3
    return f"{starts}{hand}{name[1:]}-{whole_length(order.thread_length)}-{length}-{variation:g}"
