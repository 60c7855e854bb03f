# The hump of Ülemiste station, after its shunting instruction of 2015.
# Figures and clause numbers are the document's. The wording is this project's own; replace it with your approved text.
format: 1
name: Ülemiste
description: {et: "Mehhaniseeritud sorteermägi: 16 teed kahes kimbus.", en: "A mechanised hump: 16 tracks in two bundles.", ru: "Механизированная горка: 16 путей в двух пучках."}
language: et
time_zone: Europe/Tallinn
sides:
  odd: {et: "Tallinna pool", en: "Tallinn side", ru: "сторона Таллина"}
  even: {et: "Lagedi pool", en: "Lagedi side", ru: "сторона Лагеди"}

tracks:
  - {id: 11, uses: &bowl [sorting, dispatch], purpose: &first {et: "Sorteertee, 1. kimp", en: "Sorting track, bundle 1", ru: "Сортировочный путь, пучок 1"}}
  - {id: 12, uses: *bowl, purpose: *first}
  - {id: 13, uses: *bowl, purpose: *first}
  - {id: 14, uses: *bowl, purpose: *first}
  - {id: 15, uses: *bowl, purpose: *first}
  - {id: 16, uses: *bowl, purpose: *first}
  - {id: 17, uses: *bowl, purpose: *first}
  - {id: 18, uses: *bowl, purpose: *first}
  - {id: 21, uses: *bowl, purpose: &second {et: "Sorteertee, 2. kimp", en: "Sorting track, bundle 2", ru: "Сортировочный путь, пучок 2"}}
  - {id: 22, uses: *bowl, purpose: *second}
  - {id: 23, uses: *bowl, purpose: *second}
  - {id: 24, uses: *bowl, purpose: *second}
  - {id: 25, uses: *bowl, purpose: *second}
  - {id: 26, uses: *bowl, purpose: *second}
  - {id: 27, uses: *bowl, purpose: *second}
  - {id: 28, uses: *bowl, purpose: *second}
  - id: Mägi
    aliases: [hump, горка]
    purpose: {et: "Sorteermäe küür ja pealelükketee", en: "The crest and its lead", ru: "Горб горки и путь надвига"}
    uses: [through]
    standing: false
  - {id: 1V, uses: &yard [reception, dispatch], purpose: &new {et: "Uus vastuvõtupark", en: "New reception yard", ru: "Новый парк приёма"}}
  - {id: 2V, uses: *yard, purpose: *new}
  - {id: 3V, uses: *yard, purpose: *new}
  - {id: 4V, uses: *yard, purpose: *new}
  - {id: 5V, uses: *yard, purpose: *new}
  - {id: 23A, uses: [through], purpose: {et: "Ühendustee mäest mööda teedele 11–14", en: "Past the hump to tracks 11–14", ru: "В обход горки на пути 11–14"}}
  - {id: 35, uses: [through], purpose: {et: "Läbisõidutee mäest mööda teedele 27 ja 28", en: "Past the hump to tracks 27 and 28", ru: "В обход горки на пути 27 и 28"}}

switches:
  - {id: 1, operation: central}
  - {id: 11, operation: central}
  - {id: 12, operation: central}
  - {id: 13, operation: central}
  - {id: 14, operation: central}
  - {id: 15, operation: central}
  - {id: 16, operation: central}
  - {id: 17, operation: central}
  - {id: 18, operation: central}
  - {id: 21, operation: central}
  - {id: 22, operation: central}
  - {id: 23, operation: central}
  - {id: 24, operation: central}
  - {id: 25, operation: central}
  - {id: 26, operation: central}
  - {id: 50}
  - {id: 86}
  - {id: 98/100}

wagons:
  usual_length_m: 14
  usual_axles: 4

locomotives:
  - {name: ČME3, aliases: [CHME3, TŠME3], length_m: 17.3}
  - {name: TEM TMH, aliases: [ТЭМ ТМХ], length_m: 16.9}
  - {name: DF7G-E, length_m: 19.5}
  - {name: C36-7i}
  - {name: C30-7Ai}

securing:
  shoe_prefix: ""
  strong_wind_ms: 15
  wind_shoes: 2
  racks:
    - {id: reception, shoes: 20, tracks: [1V, 2V, 3V, 4V, 5V], name: {et: "Uus vastuvõtupark", en: "New reception yard", ru: "Новый парк приёма"}}
    - {id: pair, shoes: 36, name: {et: "Paarispidurkingad Tallinna pool", en: "Pair shoes, Tallinn side", ru: "Парные башмаки, сторона Таллина"}}
    - {id: braking, shoes: 44, name: {et: "Pargi pidurduspositsioon", en: "The brakeman's position", ru: "Парковая тормозная позиция"}}

speakers:
  operator: {et: "Sorteermäe korraldaja", en: "Hump operator", ru: "Дежурный по горке"}
  officer: {et: "Jaamakorraldaja", en: "Station officer", ru: "Дежурный по станции"}
  master: {et: "Manöövrijuht", en: "Shunting master", ru: "Руководитель манёвров"}
  driver: {et: "Vedurijuht", en: "Driver", ru: "Машинист"}
  brakeman: {et: "Vagunipidurdaja", en: "Brakeman", ru: "Регулировщик скорости"}
  assistant: {et: "Rongikoostaja abi", en: "Shunter's assistant", ru: "Помощник составителя"}
  everyone: {et: "Kõik osalejad", en: "The whole crew", ru: "Все участники"}

hump:
  crest: Mägi
  reception: [1V, 2V, 3V, 4V, 5V]
  bundles:
    - id: 1
      name: {et: "1. kimp", en: "bundle 1", ru: "пучок 1"}
      tracks: {11: 100, 12: 100, 13: 50, 14: 50, 15: 44, 16: 48, 17: 50, 18: 50}
      protection: {et: "heitepöörang 50", en: "trap switch 50", ru: "сбрасывающая стрелка 50"}
      bypass: 23A
      departure_switches: {et: "Pöörangud 98/100 ja 86 on seatud kaitseumbtee 204 suunas", en: "Switches 98/100 and 86 are set for safety siding 204", ru: "Стрелки 98/100 и 86 установлены в предохранительный тупик 204"}
    - id: 2
      name: {et: "2. kimp", en: "bundle 2", ru: "пучок 2"}
      tracks: {21: 43, 22: 41, 23: 44, 24: 50, 25: 46, 26: 43, 27: 95, 28: 100}
      protection: {et: "kaitseumbtee 204", en: "safety siding 204", ru: "предохранительный тупик 204"}
      bypass: 35
  bypasses:
    35: [27, 28]
    23A: [11, 12, 13, 14]
  max_cut_axles: 60
  single_long_base: [11]
  protection: {shoes: 2, distance_m: 50, spacing_m: 25, cover_wagons: 10}
  air_brakes: {from_t: 1500, wagons: 11}
  min_pressure_atm: 6
  coupling_speed_kmh: 5
  short_group_wagons: 10
  signals:
    - {id: yellow, speed_kmh: 3, name: {et: "kollane", en: "yellow", ru: "жёлтый"}}
    - {id: green, speed_kmh: 7, name: {et: "roheline", en: "green", ru: "зелёный"}}
  retarders:
    - {id: 1, position: 1, make: ZVUM}
    - {id: 2, position: 1, make: ZVUM}
    - {id: 11, position: 2, make: KV3}
    - {id: 12, position: 2, make: KV3}
    - {id: 21, position: 2, make: KV3}
    - {id: 22, position: 2, make: KV3}
  paired_series: [ČME3, TEM TMH, DF7G-E]
  restrictions:
    # Group II: over the crest only with the locomotive.
    - {marks: [people], method: with_locomotive, no_impact: true, protected: true, clause: annex 1, text: {et: "inimesed vagunis", en: "people on board", ru: "люди в вагоне"}}
    - {classes: [1], method: with_locomotive, no_impact: true, protected: true, clause: annex 1, text: {et: "1. ohuklass, lõhkeaine", en: "class 1, explosives", ru: "класс 1, взрывчатые вещества"}}
    - {classes: [2], marks: [gas_tank], method: with_locomotive, no_impact: true, protected: true, clause: annex 1, text: {et: "2. ohuklass, gaas", en: "class 2, gas", ru: "класс 2, газ"}}
    - {marks: [out_of_gauge], method: with_locomotive, no_impact: true, clause: annex 1, text: {et: "ebagabariitne veos", en: "out-of-gauge load", ru: "негабаритный груз"}}
    - {marks: [transporter, coupled_transporter], method: with_locomotive, no_impact: true, clause: annex 1, text: {et: "transportöör", en: "transporter", ru: "транспортёр"}}
    - {marks: [locomotive], method: with_locomotive, no_impact: true, clause: annex 1, text: {et: "vedur", en: "locomotive", ru: "локомотив"}}
    - {marks: [multiple_unit], method: with_locomotive, no_impact: true, clause: annex 1, text: {et: "mootorrong", en: "multiple unit", ru: "моторвагонный состав"}}
    - {marks: [refrigerated_train], method: with_locomotive, no_impact: true, clause: annex 1, text: {et: "külmutusrong", en: "refrigerated train", ru: "рефрижераторный поезд"}}
    - {marks: [passenger_coach], method: with_locomotive, no_impact: true, clause: annex 1, text: {et: "reisivagun", en: "passenger coach", ru: "пассажирский вагон"}}
    - {marks: [crane], method: with_locomotive, no_impact: true, clause: annex 1, text: {et: "raudteekraana", en: "railway crane", ru: "железнодорожный кран"}}
    - {marks: [track_machine], method: with_locomotive, no_impact: true, clause: annex 1, text: {et: "teemasin", en: "track machine", ru: "путевая машина"}}
    - {marks: [no_hump], method: with_locomotive, no_impact: true, clause: annex 1, text: {et: "allatõukamise keelu pealdis", en: "marked not to be humped", ru: "трафарет о запрете спуска с горки"}}
    - {marks: [car_carrier], loaded_only: true, method: with_locomotive, no_impact: true, clause: annex 1, text: {et: "laaditud autoveovagun", en: "loaded car carrier", ru: "гружёный автомобилевоз"}}
    - {marks: [special_care], method: with_locomotive, no_impact: true, clause: annex 1, text: {et: "suurimat ettevaatust nõudev veos", en: "load that needs the utmost care", ru: "груз особой осторожности"}}
    - {marks: [snow_machine], method: with_locomotive, no_impact: true, clause: annex 1, text: {et: "lumekoristusmasin", en: "snow-clearing machine", ru: "снегоуборочная машина"}}
    # Humped, and never struck.
    - {marks: [escort], no_impact: true, clause: annex 1, text: {et: "saatjaga veos", en: "escorted cargo", ru: "груз с проводником"}}
    - {marks: [glass], no_impact: true, clause: annex 1, text: {et: "klaas", en: "glass", ru: "стекло"}}
    - {marks: [animals], no_impact: true, clause: annex 1, text: {et: "loomad", en: "animals", ru: "животные"}}
    - {marks: [refrigerator], no_impact: true, clause: annex 1, text: {et: "autonoomne külmutusvagun", en: "self-contained refrigerator wagon", ru: "автономный рефрижератор"}}
    # Group III: never over the crest.
    - {marks: [transporter, coupled_transporter], min_axles: 12, method: bypass, no_impact: true, clause: annex 1, text: {et: "12 või enama teljega transportöör", en: "transporter of 12 axles or more", ru: "транспортёр с 12 и более осями"}}
    - {marks: [coupled_transporter], loaded_only: true, method: bypass, no_impact: true, clause: annex 1, text: {et: "laaditud haagistransportöör vaheplatvormidega", en: "loaded coupled transporter with intermediate platforms", ru: "гружёный сцепной транспортёр с промежуточными платформами"}}
    - {marks: [no_crest], method: bypass, no_impact: true, clause: annex 1, text: {et: "üle mäe laskmise keelu pealdis", en: "marked not to pass over the hump", ru: "трафарет о запрете пропуска через горку"}}
    - {marks: [power_unit], method: bypass, no_impact: true, clause: annex 1, text: {et: "liikurelektriseade", en: "mobile power plant", ru: "передвижная электростанция"}}
    - {marks: [rescue_train], method: bypass, no_impact: true, clause: annex 1, text: {et: "päästerong", en: "rescue train", ru: "восстановительный поезд"}}
    - {marks: [passenger_train], method: bypass, no_impact: true, clause: annex 1, text: {et: "reisirongi vagun", en: "coach of a passenger train", ru: "вагон пассажирского поезда"}}
    - {marks: [locomotive_train], method: bypass, no_impact: true, clause: annex 1, text: {et: "vedurrong", en: "train of locomotives", ru: "сплотка локомотивов"}}
    # Group I: humped, and named in the call.
    - {marks: [long_base], long_base: true, clause: 5.4, text: {et: "pikabaasivagun", en: "long wheelbase", ru: "длиннобазный вагон"}}
    - {marks: [fresh_wheels], clause: 2.5, text: {et: "värskelt värvitud või õlised rattapöiad", en: "freshly painted or oily treads", ru: "свежеокрашенные или замасленные колёса"}}
    - {marks: [faulty], clause: 2.5, text: {et: "rikkega vagun", en: "faulty wagon", ru: "неисправный вагон"}}
    - {marks: [leaking], clause: 2.5, text: {et: "lekkiv vagun", en: "leaking wagon", ru: "вагон с течью"}}
    - {marks: [heavy], clause: 3.7, text: {et: "raske veos", en: "heavy load", ru: "тяжеловесный груз"}}
    - {classes: [3, 4, 5, 6, 7, 8, 9], marks: [flammable], clause: 3.7, text: {et: "ohtlik veos", en: "dangerous goods", ru: "опасный груз"}}
  directions:
    - {id: tallinn, side: odd, name: {et: "Tallinn", en: "Tallinn", ru: "Таллин"}, tracks: &sorting [11, 12, 13, 14, 15, 16, 17, 18, 21, 22, 23, 24, 25, 26, 27, 28]}
    - {id: liiva, side: odd, name: {et: "Liiva", en: "Liiva", ru: "Лийва"}, tracks: *sorting}
    - {id: lagedi, side: even, name: {et: "Lagedi", en: "Lagedi", ru: "Лагеди"}, tracks: [11, 12, 13, 14, 1V, 2V, 3V, 4V, 5V]}
    - {id: maardu, side: even, name: {et: "Maardu", en: "Maardu", ru: "Маарду"}, tracks: [11, 12, 13, 14, 27, 28, 1V, 2V, 3V, 4V, 5V]}
    - {id: new_yard, side: even, over_crest: true, name: {et: "uus park üle mäe", en: "the new yard, over the hump", ru: "новый парк, через горку"}, tracks: *sorting}
  calls:
    cut: "Teele {track}, ees vaguneid {standing}. Haagendis {wagon_count}, {load}. {method} {features}"
    stop: "Peatus!"
    resume: "Jätkame. Mäefoor {signal}, kiirus kuni {speed} km/h."
    loaded: "laaditud"
    empty: "tühjad"
    unknown: "laadung teadmata"
    methods: {with_locomotive: "Veduriga, tõuketa.", bypass: "Veduriga mäest mööda."}
  empty_track_reports:
    - {et: "Jaamakorraldaja: vastaskõriku pöörangud on kaitseasendis", en: "Station officer: the far throat's switches are set to protect", ru: "Дежурный по станции: стрелки противоположной горловины в охранном положении"}
    - {et: "Rongikoostaja abi on tee juures, erikahvel kaasas", en: "The assistant is at the track, with the shoe fork", ru: "Помощник составителя у пути, с вилкой"}
    - {et: "Vagunipidurdaja on tee juures", en: "The brakeman is at the track", ru: "Регулировщик у пути"}
    - {et: "Manöövrijuht on valmis", en: "The shunting master is ready", ru: "Руководитель манёвров готов"}
  fault_reports:
    - {et: "Juhtimiskeskus", en: "The control centre", ru: "Центр управления"}
    - {et: "Side- ja turvanguameti dispetšer (aeglusti)", en: "The signalling dispatcher (a retarder)", ru: "Диспетчер СЦБ и связи (замедлитель)"}
    - {et: "Teeameti dispetšer (pidurduspositsioon)", en: "The track dispatcher (a braking position)", ru: "Диспетчер службы пути (тормозная позиция)"}
    - {et: "Mäel töötajad: töö käib tõugeteta", en: "The crew: work goes on without kicking", ru: "Бригада: работа идёт без толчков"}
  brakeman_checks:
    - {et: "Pidurduspositsioonid on korras", en: "The braking positions are in order", ru: "Тормозные позиции исправны"}
    - {et: "Kogutud vagunid on kokku haagitud", en: "The gathered wagons are coupled", ru: "Накопленные вагоны сцеплены"}
    - {et: "Moodulhoone on korras ja inventar alles", en: "The hut is in order and its equipment is there", ru: "Помещение в порядке, инвентарь на месте"}
    - {et: "Pidurkingad ja erikahvlid on terved ja üle loetud", en: "Shoes and forks are sound and counted", ru: "Башмаки и вилки исправны и пересчитаны"}
    - {et: "Pidurkingade alus positsiooni ees on korras", en: "The surface where the shoes are laid out is in order", ru: "Площадка для башмаков перед позицией в порядке"}
    - {et: "Liiv on olemas", en: "There is sand", ru: "Песок есть"}
    - {et: "Ohtlikud veosed ja nende kaitsepidurkingad on nii, nagu kirjas", en: "Dangerous goods and their protective shoes are as listed", ru: "Опасные грузы и их охранные башмаки соответствуют записи"}
  winter_checks:
    - {et: "Grafiitmääre ja pintslid on olemas", en: "There is graphite grease, with brushes", ru: "Графитовая смазка и кисти есть"}
    - {et: "Pidurduspositsioonid on lumest puhtad", en: "The braking positions are clear of snow", ru: "Тормозные позиции очищены от снега"}
