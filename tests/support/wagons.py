"""Made-up wagon lists."""

from itertools import count

from stdnum import luhn

from tests.support.environment import ROOT

_serials = count(1)


def numbers(how_many):
    bodies = [f"79{next(_serials):05d}" for _ in range(how_many)]
    return [body + luhn.calc_check_digit(body) for body in bodies]


def listing(*wagons):
    """One row for each dict, which overrides a loaded 80 t tank of 12 m."""
    usual = {"axles": 4, "tare_t": 24, "load_t": 56, "length_m": 12, "danger_class": "3", "marks": ""}
    rows = [{"number": number, **usual, **wagon} for number, wagon in zip(numbers(len(wagons)), wagons, strict=True)]
    return "\n".join([";".join(rows[0]), *(";".join(map(str, row.values())) for row in rows)])


def tanks(how_many, **particulars):
    return listing(*[particulars] * how_many)


def sample_tanks():
    """24 loaded tanks: 96 axles, 288 m, 1,969.2 t."""
    return next((ROOT / "tests").rglob("tanks.csv")).read_text()
