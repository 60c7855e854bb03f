"""What a column's heading means, in Estonian, Russian or English."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

from .words import fold, index, key, keys

FIELDS = index(
    {
        "number": "wagon, wagons, wagon number, wagon numbers, wagon no, wagon nr, wagon id, car number, car no, "
        "vagun, vagunid, vaguni nr, vagun nr, vaguni number, vagunite numbrid, tsisterni nr, "
        "вагон, вагоны, номер вагона, номера вагонов, № вагона, № ваг, n вагона, вагон №, номер цистерны, № цистерны",
        "axles": "axle count, number of axles, no of axles, telgi, teljed, telgede arv, telgesid, "
        "оси, осей, осность, число осей, количество осей, кол-во осей",
        "tare_t": "tare, tare weight, omakaal, omamass, taara, tara, tühikaal, tühimass, taara kaal, "
        "тара, вес тары, масса тары, тара вагона",
        "load_t": "load, load weight, cargo weight, net, net weight, payload, kauba kaal, kauba mass, veose kaal, "
        "veose mass, koorem, koorma kaal, neto, netokaal, netomass, вес груза, масса груза, нетто, вес нетто, "
        "масса нетто",
        "gross_t": "gross, gross weight, bruto, brutokaal, brutomass, kogukaal, kogumass, брутто, вес брутто, "
        "масса брутто",
        "length_m": "length, wagon length, pikkus, vaguni pikkus, длина, длина вагона",
        "loaded": "loaded/empty, empty/loaded, load state, load status, laaditud, laaditud/tühi, tühi/laaditud, "
        "laetud, гружёный, гружёный/порожний, груж/пор, груж/порож",
        "danger_class": "hazard class, dangerous goods class, rid class, rid, class, ohuklass, ohtlikkuse klass, "
        "klass, класс опасности, класс",
        "un_number": "un, un no, un nr, üro, üro nr, üro number, оон, № оон, номер оон, код оон",
        "cargo": "goods, commodity, cargo name, kaup, veos, kauba nimetus, veose nimetus, груз, наименование груза",
        "marks": "mark, märked, märge, märgid, erimärked, отметки, отметка, особые отметки",
        "destination": "track, destination track, tee, tee nr, sihttee, sihtkoht, sihtjaam, путь, № пути, "
        "назначение, путь назначения, станция назначения",
        "assumed": "eeldatud, предположено",
    }
)
# These head a row counter as often as the wagons' numbers.
BARE_NUMBER = keys("number, no, nr, n, номер")
# A heading that only resembles a known one is asked about: ignoring it could lose a danger class.
RESEMBLANCES = (
    (re.compile(r"weight|mass|kaal(?!u)|\bвес\b|масс"), ("load_t", "gross_t", "tare_t")),
    (re.compile(r"danger|hazard|\boh[tu]|опасн"), ("danger_class", "un_number")),
    (re.compile(r"axle|\btel[gj]|\bос(?:и|ей)\b"), ("axles",)),
    (re.compile(r"length|pikkus|длин"), ("length_m",)),
)
UNITS = index(
    {
        "t": "tonnes, tons, tonne, tonni, tonnides, т, тн, тонн, тонны, тоннах",
        "kg": "kgs, kilograms, kilogrammi, kilogrammides, кг",
        "m": "metres, meters, meetrit, meetrites, м, метры, метрах",
        "mm": "мм",
        "pcs": "tk, шт",
    }
)
WEIGHTS = ("tare_t", "load_t", "gross_t")
LONGEST_HEADING = 100


@dataclass(frozen=True)
class Heading:
    field: str = ""
    unit: str = ""
    bare: bool = False


def heading(text: str) -> Heading:
    return _heading(text) if len(text) <= LONGEST_HEADING else Heading()


@lru_cache(maxsize=1024)
def _heading(text: str) -> Heading:
    words = fold(text).split()
    unit = UNITS.get(words[-1], "") if words else ""
    if unit:
        words.pop()
        if words and words[-1] in ("in", "в"):
            words.pop()
    name = "".join(words)
    if name in BARE_NUMBER:
        return Heading("number", bare=True)
    field = FIELDS.get(name + unit) or FIELDS.get(name, "")
    if field == "cargo" and unit in ("t", "kg"):
        field = "load_t"
    return Heading(field, unit)


def resembles(text: str) -> tuple[str, ...]:
    folded = fold(text[:LONGEST_HEADING])
    return next((fields for pattern, fields in RESEMBLANCES if pattern.search(folded)), ())


def header_score(cells: Sequence[str]) -> int:
    """How many fields a row names; 0 unless the wagon's number is among them."""
    fields = {heading(cell).field for cell in cells if cell} - {""}
    return len(fields) if "number" in fields else 0


def joined_header(upper: Sequence[str], lower: Sequence[str]) -> tuple[str, ...] | None:
    """One header from two rows, where the lower holds units or the names under a shared heading."""
    filled = [cell for cell in lower if cell]
    if not all(key(cell) in UNITS or heading(cell).field or cell in upper for cell in filled):
        return None
    if len(filled) == 1 and key(filled[0]) not in UNITS:
        return None
    names = []
    shared_unit = ""
    for position in range(max(len(upper), len(lower))):
        above, below = (row[position] if position < len(row) else "" for row in (upper, lower))
        shared_unit = heading(above).unit if above else shared_unit
        if not heading(below).field:
            names.append(above if above == below else f"{above} {below}".strip())
        else:
            names.append(below if heading(below).unit else f"{below} {shared_unit}".strip())
    return tuple(names)
