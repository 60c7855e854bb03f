"""The marks that change how a wagon is shunted, and their spellings."""

import re

from django.utils.translation import gettext_lazy as _

from stations.wording import Words

from .words import index, key, says_nothing

MARKS: dict[str, Words] = {
    "no_hump": _("Do not hump"),
    "no_crest": _("Must not pass over the hump"),
    "long_base": _("Long wheelbase"),
    "people": _("People on board"),
    "escort": _("Escorted cargo"),
    "glass": _("Glass"),
    "animals": _("Animals"),
    "fresh_wheels": _("Freshly painted or oily treads"),
    "transporter": _("Transporter"),
    "out_of_gauge": _("Out-of-gauge load"),
    "heavy": _("Heavy load"),
    "special_care": _("Special care, needs barrier wagons"),
    "leaking": _("Leaking"),
    "flammable": _("Flammable"),
    "faulty": _("Faulty"),
    "gas_tank": _("Gas tank"),
    "locomotive": _("Locomotive"),
    "multiple_unit": _("Multiple unit"),
    "refrigerated_train": _("Refrigerated train"),
    "passenger_coach": _("Passenger coach"),
    "crane": _("Railway crane"),
    "track_machine": _("Track machine"),
    "snow_machine": _("Snow-clearing machine"),
    "car_carrier": _("Car carrier"),
    "refrigerator": _("Self-contained refrigerator wagon"),
    "coupled_transporter": _("Coupled transporter with intermediate platforms"),
    "power_unit": _("Mobile power plant"),
    "rescue_train": _("Rescue train"),
    "passenger_train": _("Coach of a passenger train"),
    "locomotive_train": _("Train of locomotives"),
}

SPELLINGS = index(
    {
        "no_hump": "do not hump, mäest alla mitte tõugata, mäest alla mitte veeretada, с горки не спускать, "
        "не спускать с горки",
        "no_crest": "must not pass over the hump, läbilaskmine üle sorteermäe keelatud, üle mäe keelatud, "
        "через горку не пропускать, пропуск через горку запрещён",
        "long_base": "long wheelbase, pikabaas, pikk baas, pikabaasiline, pikabaasivagun, длиннобазный, длиннобазовый",
        "people": "people on board, inimesed, inimestega, люди, с людьми",
        "escort": "escorted, escorted cargo, saatja, saatjaga, veosesaatja, veosesaatjaga, проводник, с проводником, "
        "сопровождение",
        "glass": "klaas, klaastooted, стекло",
        "animals": "livestock, loomad, loomadega, животные, живность",
        "fresh_wheels": "freshly painted or oily treads, painted treads, oily treads, painted wheels, oily wheels, "
        "värskelt värvitud rattapöiad, värvitud rattapöiad, määrdunud rattapöiad, õlised rattapöiad, "
        "свежеокрашенные колёса, окрашенные колёса, замасленные колёса, замазученные колёса",
        "transporter": "transportöör, raudteetransportöör, транспортёр",
        "out_of_gauge": "out-of-gauge load, oversize, ebagabariitne, ebagabariitne veos, негабарит, негабаритный",
        "heavy": "heavy load, raske, raskekaaluline, тяжеловес, тяжеловесный",
        "special_care": "needs barrier wagons, eriline ettevaatus, kattevagunid, vajab kattevaguneid, "
        "особая осторожность, прикрытие",
        "leaking": "leak, lekib, leke, lekkiv, течь, утечка",
        "flammable": "tuleohtlik, kergsüttiv, kergestisüttiv, огнеопасно, легковоспламеняющийся",
        "faulty": "defective, damaged, rikkis, rikkega, vigane, vigastatud, kommertsrike, неисправный, неисправен, "
        "повреждён, коммерческий брак",
        "gas_tank": "gaasitsistern, газовая цистерна",
        "locomotive": "vedur, локомотив",
        "multiple_unit": "mootorrong, моторвагонный состав, мвпс",
        "refrigerated_train": "külmutusrong, külmutussektsioon, рефрижераторный поезд, рефсекция",
        "passenger_coach": "reisivagun, пассажирский вагон",
        "crane": "railway crane, kraana, raudteekraana, кран",
        "track_machine": "tee-ehitusmasin, tee-ehituse masin, teemasin, путевая машина",
        "snow_machine": "snow-clearing machine, snow plough, lumekoristusmasin, снегоочиститель, снегоуборочная машина",
        "car_carrier": "autoveovagun, sõiduautod, автомобилевоз",
        "refrigerator": "self-contained refrigerator wagon, külmutusvagun, autonoomne külmutusvagun, akv, "
        "рефрижератор, арв",
        "coupled_transporter": "coupled transporter with intermediate platforms, haagistransportöör, "
        "сцепной транспортёр",
        "power_unit": "mobile power plant, liikurelektriseade, передвижная электростанция",
        "rescue_train": "päästerong, восстановительный поезд",
        "passenger_train": "coach of a passenger train, reisirong, reisirongi vagun, пассажирский поезд",
        "locomotive_train": "train of locomotives, vedurrong, сплотка",
    }
)


def split_marks(text: str) -> tuple[list[str], list[str]]:
    """The codes that a cell names, and the parts of it that name none."""
    codes: list[str] = []
    unknown: list[str] = []
    for part in re.split(r"[,;|/+]", "" if says_nothing(text) else text):
        found = [SPELLINGS[key(part)]] if key(part) in SPELLINGS else _by_words(part.split())
        if found is None:
            unknown.append(part.strip())
        else:
            codes += found
    return list(dict.fromkeys(codes)), unknown


def _by_words(words: list[str]) -> list[str] | None:
    """Marks with only spaces between them; the longest phrase wins."""
    codes = []
    while words:
        size = next((n for n in range(min(6, len(words)), 0, -1) if key(" ".join(words[:n])) in SPELLINGS), 0)
        if not size:
            return None
        codes.append(SPELLINGS[key(" ".join(words[:size]))])
        words = words[size:]
    return codes
