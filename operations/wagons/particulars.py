"""What is known of one wagon, wherever it is."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from decimal import Decimal


@dataclass(frozen=True, kw_only=True)
class Particulars:
    number: str
    axles: int
    length_m: Decimal
    loaded: bool | None = None
    tare_t: Decimal | None = None
    load_t: Decimal | None = None
    danger_class: str = ""
    un_number: str = ""
    cargo: str = ""
    marks: tuple[str, ...] = ()
    destination: str = ""
    # Names of the fields above that nobody stated.
    assumed: tuple[str, ...] = ()

    @property
    def gross_t(self) -> Decimal | None:
        if self.tare_t is None:
            return None
        if self.loaded is False:
            return self.tare_t
        return None if self.load_t is None else self.tare_t + self.load_t

    @property
    def main_class(self) -> str:
        """A division belongs to its class: 2.1 is class 2."""
        return self.danger_class.partition(".")[0]


def axles_of(wagons: Iterable[Particulars]) -> int:
    return sum(wagon.axles for wagon in wagons)


def length_of(wagons: Iterable[Particulars]) -> Decimal:
    return sum((wagon.length_m for wagon in wagons), Decimal(0))


def weight_of(wagons: Iterable[Particulars]) -> Decimal | None:
    """The gross weight, or None if any wagon's is unknown."""
    total = Decimal(0)
    for wagon in wagons:
        if wagon.gross_t is None:
            return None
        total += wagon.gross_t
    return total


def completed(new: Particulars, old: Particulars) -> Particulars:
    """What the new list does not state stays as it was known."""
    unstated = [name for name, value in vars(new).items() if name in new.assumed or value is None or value in ("", ())]
    kept = {name: getattr(old, name) for name in unstated if name != "assumed" and getattr(old, name) not in ("", ())}
    if new.loaded is not None and new.loaded != old.loaded:
        kept.pop("load_t", None)
    assumed = [name for name in new.assumed if name not in kept] + [name for name in old.assumed if name in kept]
    return replace(new, **kept, assumed=tuple(assumed))
