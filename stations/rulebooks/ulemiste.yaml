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
      switches: [1, 11, 12, 13, 14, 15, 16, 17, 18]
      protection: {et: "heitepöörang 50", en: "trap switch 50", ru: "сбрасывающая стрелка 50"}
      bypass: 23A
      departure_switches: {et: "Pöörangud 98/100 ja 86 on seatud kaitseumbtee 204 suunas", en: "Switches 98/100 and 86 are set for safety siding 204", ru: "Стрелки 98/100 и 86 установлены в предохранительный тупик 204"}
    - id: 2
      name: {et: "2. kimp", en: "bundle 2", ru: "пучок 2"}
      tracks: {21: 43, 22: 41, 23: 44, 24: 50, 25: 46, 26: 43, 27: 95, 28: 100}
      switches: [1, 21, 22, 23, 24, 25, 26]
      protection: {et: "kaitseumbtee 204", en: "safety siding 204", ru: "предохранительный тупик 204"}
      bypass: 35
  bypasses:
    35: [27, 28]
    23A: [11, 12, 13, 14]
  pair_rack: pair
  brakeman_rack: braking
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
    speaker: operator
    listener: everyone
    cut: "Teele {track}, ees vaguneid {standing}. Haagendis {wagon_count}, {load}. {method} {features}"
    stop: "Peatus!"
    resume: "Jätkame. Mäefoor {signal}, kiirus kuni {speed} km/h."
    loaded: "laaditud"
    empty: "tühjad"
    unknown: "laadung teadmata"
    no_impact: "Põrge keelatud!"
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

protocols:
  - id: before_pushing
    title: {et: "Enne tõukamist", en: "Before pushing", ru: "Перед надвигом"}
    side: even
    steps:
      - id: order
        title: {et: "Saada vedur koosseisu juurde", en: "Send the locomotive to the train", ru: "Направьте локомотив к составу"}
        kind: permission
        clause: 2.6
        speaker: operator
        listener: master
        phrase: "Vedur {locomotive}, sõitke teele {source} rongi {hump_train} juurde ja tooge see mäele."
        confirm:
          - {et: "Olen plaani läbi vaadanud", en: "I have read the plan", ru: "План роспуска изучен"}
          - {et: "Jaamakorraldaja on nõus", en: "The station officer agrees", ru: "Дежурный по станции согласен"}
        fields: [hump_train, hump_locomotive]
        effects: [hump_order]
        shows: [hump_plan]
      - id: trial
        title: {et: "Uue veduri proovisõit", en: "A new locomotive's trial run", ru: "Пробная поездка нового локомотива"}
        clause: 4.1
        when: [not_hump_trial_made]
        speaker: driver
        listener: operator
        phrase: "Vedur {locomotive} tegi proovisõidu üle aeglustite."
        confirm:
          - {et: "Vedur on sõitnud üle allalastud aeglustite", en: "It has run over the lowered retarders", ru: "Локомотив прошёл по опущенным замедлителям"}
        effects: [hump_note_trial]
      - id: couple
        title: {et: "Vedur on külge haagitud", en: "The locomotive has coupled", ru: "Локомотив прицеплен"}
        clause: 2.2
        speaker: master
        listener: operator
        phrase: "Vedur {locomotive} on teel {source} koosseisu küljes."
        confirm:
          - et: "Kabiin on õigel pool: C36-7i ja C30-7Ai Lagedi, teised Tallinna poole; paaris kabiinid vastamisi"
            en: "The cab faces the right way: C36-7i and C30-7Ai toward Lagedi, the others toward Tallinn; a pair cab to cab"
            ru: "Кабина обращена верно: C36-7i и C30-7Ai к Лагеди, остальные к Таллину; пара — кабинами друг к другу"
        effects: [hump_couple]
      - id: air
        title: {et: "Pidurid on õhu all", en: "The air brakes are charged", ru: "Автотормоза заряжены"}
        clause: 2.8
        when: [hump_air_braked]
        speaker: master
        listener: operator
        phrase: "Veduri juures on õhu all vaguneid {hump_air_braked}, pidurid on proovitud."
        confirm:
          - {et: "Nende vagunite pidurid on sisse lülitatud ja proovitud", en: "The brakes of those wagons are cut in and tested", ru: "Тормоза этих вагонов включены и опробованы"}
      - id: shoes_off
        title: {et: "Pidurkingad on ära võetud", en: "The shoes are off", ru: "Башмаки убраны"}
        clause: 2.6
        speaker: driver
        listener: officer
        phrase: "Jaamakorraldaja, siin veduri {locomotive} juht … Teelt {source} võtsin paaritu kõriku poolt kingi {hump_odd_count} (numbrid {hump_odd_shoes}) ja paariskõriku poolt {hump_even_count} (numbrid {hump_even_shoes}). Kingad on hoiukohas teede … vahel."
        fields: [hump_odd_shoes, hump_even_shoes]
        effects: [hump_lift_shoes]
        shows: [hump_shoes_lying]
      - id: retarders
        title: {et: "Proovi aeglusteid ja vaata rõhku", en: "Test the retarders and read the gauge", ru: "Проверьте замедлители и давление"}
        kind: permission
        clause: 3.3
        when: [hump_cuts_roll]
        confirm:
          - {et: "Pöörangud töötavad", en: "The switches work", ru: "Стрелки работают"}
          - {et: "Kõik kuus aeglustit tõusevad, langevad ja suruvad kokku", en: "All six retarders rise, lower and grip", ru: "Все шесть замедлителей поднимаются, опускаются и сжимают"}
          - {et: "Aeglustid 1 ja 2 töötavad kõigis neljas astmes", en: "Retarders 1 and 2 work in all four positions", ru: "Замедлители 1 и 2 работают во всех четырёх положениях"}
        fields: [hump_pressure]
        rules: [hump_rails_clear, hump_pressure_enough]
        effects: [hump_note_test]
        again: [shoes_off]
      - &pair_shoes
        id: pair_shoes
        title: {et: "Paarispidurkingad on teele pandud", en: "The pair shoes are laid", ru: "Парные башмаки уложены"}
        clause: 3.22
        when: [hump_pair_shoes_lacking]
        speaker: assistant
        listener: operator
        phrase: "Paarispidurkingad on märgitud kohal teedel {hump_bare_tracks}."
        fields: [hump_pair_shoes]
        effects: [hump_lay_pair_shoes]
        shows: [hump_pair_shoe_places]
      - id: empty_tracks
        title: {et: "Nimeta vabad teed ja lase pöörangud kaitseasendisse seada", en: "Name the empty tracks and have them protected", ru: "Назовите свободные пути и потребуйте охранные стрелки"}
        kind: permission
        clause: 3.20.1
        when: [hump_empty_tracks]
        speaker: operator
        listener: officer
        phrase: "Kõigile: tõukame vabadele teedele {hump_tracks_to_name}."
        reply: "Nendelt teedelt on pöörangud seatud suunaga: {hump_protections}."
        confirm:
          - {et: "Manöövrijuht, vagunipidurdaja ja rongikoostaja abi kuulsid teede numbreid", en: "The shunting master, the brakeman and the assistant have heard the tracks", ru: "Руководитель манёвров, регулировщик и помощник слышали номера путей"}
          - {et: "Jaamakorraldaja teatas, et pöörangud on kaitseasendis", en: "The station officer reports the switches set to protect", ru: "Дежурный по станции доложил об охранном положении стрелок"}
        effects: [hump_name_empty_tracks, hump_protect_empty_tracks]
      - id: officer_ready
        title: {et: "Jaamakorraldaja on valmis", en: "The station officer is ready", ru: "Дежурный по станции готов"}
        clause: 3.6.1
        speaker: officer
        listener: operator
        phrase: "Olen rongi {hump_train} lahutamiseks valmis."
      - id: brakeman_ready
        title: {et: "Vagunipidurdaja on valmis", en: "The brakeman is ready", ru: "Регулировщик готов"}
        clause: 3.6.1
        speaker: brakeman
        listener: operator
        phrase: "Olen pidurduspositsioonil ja valmis teedele {hump_tracks}."
      - id: assistant_ready
        title: {et: "Rongikoostaja abi on valmis", en: "The assistant is ready", ru: "Помощник составителя готов"}
        clause: 3.6.1
        speaker: assistant
        listener: operator
        phrase: "Olen paarispidurkingade juures, erikahvel on kaasas. Kingad on teedel {hump_tracks} peal."
      - id: master_ready
        title: {et: "Manöövrijuht on valmis", en: "The shunting master is ready", ru: "Руководитель манёвров готов"}
        clause: 3.6.1
        speaker: master
        listener: operator
        phrase: "Tean tõukamise korda ja olen vagunite pealdised üle vaadanud. Olen valmis."
      - id: start
        title: {et: "Alusta tõukamist", en: "Begin pushing", ru: "Начните роспуск"}
        kind: permission
        clause: 3.2
        speaker: operator
        listener: everyone
        phrase: "Hakkame rongi {hump_train} mäest alla tõukama. Mäefoor {hump_signal}, kiirus kuni {hump_speed} km/h."
        confirm:
          - {et: "Pöörmed ja teed on haagendite pikkuses vabad", en: "The switches and the tracks are clear for the length of the cuts", ru: "Стрелки и пути свободны на длину отцепов"}
        fields: [hump_signal]
        rules: [hump_trial_behind]
        effects: [hump_begin_pushing]
        again: [shoes_off, retarders, pair_shoes]
        back_to: empty_tracks

  - id: closing_up
    title: {et: "Kokkulükkamine", en: "Closing up", ru: "Осаживание"}
    side: even
    steps:
      - id: track
        title: {et: "Teata tee ja vagunite arv", en: "Give the track and the wagon count", ru: "Сообщите путь и число вагонов"}
        kind: permission
        clause: 6.4
        speaker: operator
        listener: everyone
        phrase: "Lükkame vagunid kokku teel {track}. Teel on vaguneid {hump_standing}."
        fields: [hump_gathered_track, hump_from_far_side]
        rules: [hump_may_close_up]
        effects: [hump_reserve_track]
      - id: switches
        title: {et: "Vastaskõrik on kaitstud", en: "The far throat is protected", ru: "Противоположная горловина ограждена"}
        clause: 6.5
        when: [not_hump_from_far_side]
        speaker: officer
        listener: operator
        phrase: "Teelt {track} on pöörangud seatud suunaga: {hump_protection}."
        confirm:
          - {et: "Pöörangud on nii seatud", en: "The switches are set so", ru: "Стрелки так установлены"}
          - {et: "Kaitseumbteel 204 on pöörme 86 taga paarispidurking", en: "A pair shoe lies behind switch 86 on safety siding 204", ru: "В тупике 204 за стрелкой 86 лежит парный башмак"}
      - id: far_side
        title: {et: "Tallinna poolt, tee 3A kaudu", en: "From the Tallinn side, by track 3A", ru: "Со стороны Таллина, через путь 3A"}
        clause: 6.11
        when: [hump_from_far_side]
        speaker: master
        listener: brakeman
        phrase: "Tagurdame teel {track} Tallinna poolt. Võtke kingad teelt ära."
        confirm:
          - {et: "Vagunipidurdaja on hoiatatud", en: "The brakeman has been warned", ru: "Регулировщик предупреждён"}
      - id: brakeman
        title: {et: "Vagunipidurdaja ettekanne", en: "The brakeman's report", ru: "Доклад регулировщика"}
        clause: 6.7
        speaker: brakeman
        listener: master
        phrase: "Teel {track} ei ole vagunite all kingi ega pidurduspositsioonil lahtisi sidureid."
        confirm:
          - {et: "Vagunite all ei ole pidurkingi", en: "No shoe is under the wagons", ru: "Под вагонами нет башмаков"}
          - {et: "Pidurduspositsiooni piires ei ole lahtisi sidureid", en: "Nothing is uncoupled within the braking position", ru: "В пределах тормозной позиции нет расцепов"}
        fields: [hump_shoes_off]
        effects: [hump_lift_shoes]
        shows: [hump_shoes_lying]
      - id: assistant
        title: {et: "Rongikoostaja abi on kohal", en: "The assistant is in place", ru: "Помощник составителя на месте"}
        clause: 6.6
        when: [not_hump_from_far_side]
        speaker: assistant
        listener: master
        phrase: "Olen tee {track} paarispidurkingade juures ja valmis."
      - id: single_shoe
        title: {et: "Teel on üksikpidurking", en: "The track has a single shoe", ru: "На пути одиночный башмак"}
        clause: 6.10
        when: [hump_single_shoe]
        speaker: assistant
        listener: everyone
        phrase: "Teel {track} on üksikpidurking. Jään selle juurde, kuni vagun on kingal."
        confirm:
          - {et: "Manöövrijuht ja jaamakorraldaja teavad, et töötada tuleb eriti ettevaatlikult", en: "The shunting master and the station officer know to take special care", ru: "Руководитель манёвров и дежурный по станции знают об особой осторожности"}
      - id: permit
        title: {et: "Luba tagurdada", en: "Permit the backing", ru: "Разрешите осаживание"}
        kind: permission
        clause: 6.7
        speaker: operator
        listener: master
        phrase: "Tee {track} on valmis. Lükake vagunid kokku ja paarispidurkingadele."
        confirm:
          - {et: "Manöövrijuht on veendunud, et vedur on kindlalt küljes", en: "The shunting master has made sure that the locomotive is coupled", ru: "Руководитель манёвров убедился в сцеплении с локомотивом"}
        rules: [hump_may_close_up, hump_rails_clear]
        effects: [hump_permit_closing_up]
        again: [brakeman]
      - id: pulled
        title: {et: "Vagunid on koos ja kingadel", en: "The wagons are coupled and on the shoes", ru: "Вагоны сцеплены и стоят на башмаках"}
        clause: 6.12
        speaker: master
        listener: operator
        phrase: "Teel {track} on vagunid kokku haagitud, proovitõmme tehtud."
        confirm:
          - {et: "Esimene vagun on paarispidurkingade kohal", en: "The first wagon is at the pair shoes' place", ru: "Первый вагон стоит на месте парных башмаков"}
          - {et: "Proovitõmme on tehtud", en: "The wagons have been drawn forward as a test", ru: "Состав растянут для проверки"}
          - {et: "Vagunipidurdaja ja rongikoostaja abi kinnitavad, et kõik on õigesti haagitud", en: "The brakeman and the assistant report every coupling sound", ru: "Регулировщик и помощник подтверждают правильное сцепление"}
        effects: [hump_close_up]
        watch: [hump_may_close_up]
      - *pair_shoes

  - id: sending
    title: {et: "Rongi saatmine", en: "Sending a train", ru: "Отправление"}
    steps:
      - id: direction
        title: {et: "Vali tee ja suund", en: "Choose the track and the direction", ru: "Выберите путь и направление"}
        kind: permission
        clause: 1.5
        speaker: operator
        listener: officer
        phrase: "Teel {source} on koosseis valmis, vaguneid {hump_standing}. Suund: {hump_direction}."
        fields: [hump_leaving_track, hump_direction]
        rules: [hump_may_send]
        effects: [hump_reserve_track]
        shows: [hump_gathered]
      - id: target
        title: {et: "Vali uue pargi vaba tee", en: "Choose a free track of the new yard", ru: "Выберите свободный путь нового парка"}
        kind: permission
        clause: 7.2
        when: [hump_over_crest]
        speaker: officer
        listener: operator
        phrase: "Matk teele {track} on tervikuna valmis."
        confirm:
          - {et: "Matk on valmis kogu ulatuses", en: "The whole route is set", ru: "Маршрут готов полностью"}
          - &lowered {et: "Aeglustid on alla lastud", en: "The retarders are lowered", ru: "Замедлители опущены"}
        fields: [hump_target]
        effects: [hump_reserve_target]
      - id: warning
        title: {et: "Jaamakorraldaja hoiatab väljumisest", en: "The station officer warns of the departure", ru: "Дежурный по станции предупреждает об отправлении"}
        clause: 6.13
        when: [hump_by_far_throat]
        speaker: officer
        listener: operator
        phrase: "Saadan teelt {source} rongi, suund {hump_direction}. Katkestage tõukamine ja tagurdamine."
        effects: [hump_close_for_departure]
      - id: other_bundle
        title: {et: "Kas teine kimp võib töötada?", en: "May the other bundle work?", ru: "Может ли работать другой пучок?"}
        clause: 6.13
        when: [hump_by_far_throat, hump_other_bundles_may_work]
        fields: [hump_switches_set]
        effects: [hump_confine_departure]
      - id: consent
        title: {et: "Anna nõusolek matka valmistamiseks", en: "Consent to the route", ru: "Дайте согласие на маршрут"}
        kind: permission
        clause: 6.13
        when: [not_hump_by_far_throat, hump_from_sorting_track]
        speaker: operator
        listener: officer
        phrase: "Olen nõus: valmistage matk teelt {source} ja avage foor. Suund: {hump_direction}."
        rules: [hump_may_send, hump_not_pushing]
        effects: [hump_reserve_way]
      - id: assistant
        title: {et: "Teata rongikoostaja abile", en: "Tell the assistant", ru: "Известите помощника составителя"}
        clause: 7.3
        when: [not_hump_by_far_throat, hump_from_sorting_track]
        speaker: operator
        listener: assistant
        phrase: "Koosseis väljub teelt {source} paariskõriku poole."
        reply: "Olen tee {source} paarispidurkingade juures."
      - id: coupled
        title: {et: "Vedur on küljes", en: "The locomotive has coupled", ru: "Локомотив прицеплен"}
        speaker: officer
        listener: operator
        phrase: "Teel {source} on vedur koosseisu küljes ja hoiab seda."
        confirm:
          - {et: "Vedur hoiab koosseisu", en: "The locomotive holds the train", ru: "Локомотив удерживает состав"}
        effects: [hump_hold_train]
      - id: shoes_off
        title: {et: "Pidurkingad on eest ära võetud", en: "The shoes are out of the way", ru: "Башмаки убраны с пути"}
        when: [hump_shoes_in_the_way]
        speaker: assistant
        listener: operator
        phrase: "Teel {source} ei ole koosseisu ees ega all pidurkingi."
        fields: [hump_shoes_off]
        effects: [hump_lift_shoes]
        shows: [hump_shoes_lying]
      - id: permit
        title: {et: "Teata, et koosseis võib minna", en: "Report that the train may go", ru: "Доложите, что состав может следовать"}
        kind: permission
        clause: 1.5
        speaker: operator
        listener: officer
        phrase: "Koosseis teel {source} on kingadest vaba ja võib minna."
        effects: [hump_permit_leaving]
        shows: [hump_gathered]
        again: [shoes_off]
      - id: left
        title: {et: "Rong on väljunud", en: "The train has left", ru: "Поезд отправился"}
        clause: 6.13
        when: [not_hump_over_crest]
        speaker: officer
        listener: operator
        phrase: "Rong on teelt {source} tervikuna väljunud."
        effects: [hump_train_leaves]
        watch: [hump_rails_clear]
      - id: transferred
        title: {et: "Koosseis on uues pargis ja kinnitatud", en: "The train is in the new yard, and secured", ru: "Состав в новом парке и закреплён"}
        clause: 2.3
        when: [hump_over_crest]
        speaker: officer
        listener: operator
        phrase: "Koosseis on teel {track}. Kingad paaritu kõriku pool: {hump_odd_shoes}; paariskõriku pool: {hump_even_shoes}."
        fields: [hump_odd_shoes, hump_even_shoes]
        effects: [hump_train_leaves]
        watch: [hump_rails_clear]
      - id: pair_shoes_back
        title: {et: "Paarispidurkingad on tagasi oma kohal", en: "The pair shoes are back in place", ru: "Парные башмаки возвращены на место"}
        clause: 6.14
        when: [not_hump_by_far_throat, hump_from_sorting_track]
        speaker: assistant
        listener: operator
        phrase: "Teel {source} on paarispidurkingad märgitud kohal."
        effects: [hump_return_pair_shoes]

  - id: to_the_hump
    title: {et: "Vedur üle aeglustite mäele", en: "Locomotive over the retarders, to the hump", ru: "Локомотив через замедлители на горку"}
    rare: true
    side: even
    steps:
      - id: route
        title: {et: "Anna matk ja kuula kordust", en: "Give the route and hear it read back", ru: "Сообщите маршрут и выслушайте повтор"}
        kind: permission
        clause: 4.4
        speaker: operator
        listener: driver
        phrase: "Vedur {locomotive}, juht {hump_driver}: aeglustid on all ja matk teelt {source} mäele on valmis."
        reply: "Siin vedur {locomotive}, juht {hump_driver}. Sain aru: aeglustid on all, matk teelt {read_back} mäele on valmis."
        confirm:
          - *lowered
          - {et: "Matk on valmis foorini MS1, MS2, MS3 või MS4", en: "The route is set as far as signal MS1, MS2, MS3 or MS4", ru: "Маршрут готов до светофора MS1, MS2, MS3 или MS4"}
        fields: [hump_locomotive, hump_driver, hump_wagon_count, hump_trial, read_back]
        rules: [read_back_matches]
        effects: [hump_permit_ascent]
        shows: [hump_shoes_lying]
      - id: arrived
        title: {et: "Vedur on mäel", en: "The locomotive is on the hump", ru: "Локомотив на горке"}
        clause: 4.3
        speaker: driver
        listener: operator
        phrase: "Vedur {locomotive} on aeglustitest üle ja mäel."
        effects: [hump_ascend]

  - id: from_the_hump
    title: {et: "Vedur üle aeglustite teele", en: "Locomotive over the retarders, to a track", ru: "Локомотив через замедлители на путь"}
    rare: true
    side: even
    steps:
      - id: route
        title: {et: "Anna matk ja kuula kordust", en: "Give the route and hear it read back", ru: "Сообщите маршрут и выслушайте повтор"}
        kind: permission
        clause: 4.4
        speaker: operator
        listener: driver
        phrase: "Vedur {locomotive}, juht {hump_driver}: aeglustid on all ja matk mäelt teele {track} on valmis."
        reply: "Siin vedur {locomotive}, juht {hump_driver}. Sain aru: aeglustid on all, matk mäelt teele {read_back} on valmis."
        confirm:
          - *lowered
          - {et: "Matk on valmis; vagunitega vabale teele minnes on vastaskõrik kaitstud", en: "The route is set; for wagons to an empty track, the far throat is protected", ru: "Маршрут готов; для вагонов на свободный путь противоположная горловина ограждена"}
        fields: [hump_locomotive, hump_descent_track, hump_driver, hump_trial, read_back]
        rules: [read_back_matches]
        effects: [hump_permit_descent]
        shows: [hump_shoes_lying]
      - id: arrived
        title: {et: "Vedur on teel", en: "The locomotive is on the track", ru: "Локомотив на пути"}
        clause: 4.2
        speaker: driver
        listener: operator
        phrase: "Vedur {locomotive} on aeglustitest üle ja teel {track}."
        effects: [hump_descend]

cites:
  brakeman_check_due: 9.1
  brakeman_found: 9.1
  braking_fault: 3.4
  bypass_advised: 5.10
  closing_up_due: 6.3
  cover_short: 5.6
  cover_uncoupled: 5.6
  cut_axle_limit: 3.10
  cut_behind_protected: 5.6
  cut_by_bypass: 5.2
  cut_by_far_throat: 5.2
  cut_couple_first: 5.6
  cut_fault_forbids: 3.4
  cut_fence_after: 5.6
  cut_fragile_ahead: annex 1
  cut_goes_alone: 5.4
  cut_long_base: 5.4
  cut_lower_retarders: 4.2
  cut_no_impact: annex 1
  cut_over_axle_limit: 3.10
  cut_release_air: 2.8
  cut_rolls_free: 5.2
  cut_stop_in_sight: 3.20.4
  cut_unpermitted: 3.6.1
  cut_wind_forbids: 12.1
  direction_not_allowed: 1.5
  empty_track_unready: 3.20.1
  end_unsecured: 2.3
  fault_not_told: 3.4
  hump_bad_coupling: 3.25
  hump_departure: 6.13
  hump_series_unfit: 2.2
  hump_shoe_left: 3.17
  hump_stalled: 3.24
  hump_track_full: 3.18
  hump_wind_shoes: 12.2
  long_base_in_a_group: 5.4
  low_pressure: 3.3
  no_destination: 2.5
  no_pair_shoes: 3.22
  no_trial_run: 4.1
  not_closed_up: 6.1
  not_over_crest: annex 1
  on_single_shoe: 3.22
  pair_shoes_moved: 6.14
  read_back_wrong: 4.4
  retarders_untested: 3.3
  switch_out_of_use: TKE §10(3)
  unfenced: 5.6

explanations:
  1.5: {et: "Tallinna ja Liiva poole saab saata igalt sorteerteelt, Lagedi poole teedelt 11–14, Maardu poole ka teedelt 27 ja 28. Muud paarissuunarongid viiakse enne üle mäe uude parki.", en: "Any sorting track sends toward Tallinn and Liiva; 11–14 send toward Lagedi, and those with 27 and 28 toward Maardu. Other trains for that side first go over the hump to the new yard.", ru: "На Таллин и Лийву отправляют с любого сортировочного пути, на Лагеди — с 11–14, на Маарду — ещё с 27 и 28. Прочие чётные поезда сначала переставляют через горку в новый парк."}
  2.2: {et: "Tõukavad viis vedurisarja; paaris tohivad töötada ČME3, TEM TMH ja DF7G-E. Igal sarjal on ette nähtud kabiini suund.", en: "Five series may push, and ČME3, TEM TMH and DF7G-E also as a pair. Each has a set direction for its cab.", ru: "Надвигать могут пять серий; ČME3, TEM TMH и DF7G-E — также парой. Для каждой задано направление кабины."}
  2.3: {et: "Uues pargis kinnitavad koosseisu tehnohoolde töötajad, kes lasevad ka pidurid lahti.", en: "In the new yard the wagon inspectors secure a train with shoes and release its brakes.", ru: "В новом парке состав закрепляют башмаками осмотрщики, они же отпускают тормоза."}
  2.5: {et: "Kaalulehel on rong, tee, vagunid järjekorras, nende koormus ja sihtkoht ning märked ettevaatuse, rikete ja libedate rataste kohta.", en: "A weigh sheet gives the train, its track, the wagons in order with loads and destinations, and marks for special care, faults and slippery treads.", ru: "В натурном листе указаны поезд, путь, вагоны по порядку с весом и назначением и отметки об осторожности, неисправностях и скользких колёсах."}
  2.6: {et: "Vedur läheb koosseisu juurde korraldaja käsul, jaamakorraldaja nõusolekul. Kingad võetakse ära alles pärast haakimist ning nende numbrid teatatakse otste kaupa.", en: "The locomotive goes to the train on the operator's order, agreed with the station officer. Shoes come off only after it has coupled, and are reported by number for each end.", ru: "Локомотив идёт к составу по указанию дежурного по горке, согласованному с дежурным по станции. Башмаки убирают после прицепки и называют их номера по концам."}
  2.8: {et: "Üle 1500 t koosseisul töötavad 11 veduripoolse vaguni õhkpidurid. Enne nende allatõukamist lastakse õhk välja.", en: "A train over 1,500 t has working air brakes on the 11 wagons next to the locomotive. Their air is let out before they are humped.", ru: "В составе тяжелее 1500 т действуют автотормоза 11 вагонов у локомотива. Перед их роспуском воздух выпускают."}
  3.2: {et: "Kollase mäefoori järgi tõugatakse kuni 3 km/h, rohelise järgi kuni 7 km/h.", en: "A yellow hump signal allows 3 km/h and a green one 7 km/h.", ru: "Жёлтый огонь горочного светофора допускает 3 км/ч, зелёный — 7 км/ч."}
  3.3: {et: "Enne tõukamist proovitakse pööranguid ja aeglusteid. Alla 6 atmosfääri rõhuga ei tõugata.", en: "Switches and retarders are tried before humping. Under 6 atmospheres nothing is humped.", ru: "Перед роспуском пробуют стрелки и замедлители. При давлении ниже 6 атмосфер роспуск не ведут."}
  3.4: {et: "Kui aeglusti ei pidurda, tehakse kanne raamatusse LA-46 ja teatatakse rikkest. Edasi töötatakse ainult tõugeteta.", en: "A retarder that does not brake goes in book LA-46 and is reported. From then on wagons are only placed, never kicked.", ru: "Если замедлитель не тормозит, делают запись в книге LA-46 и сообщают о неисправности. Дальше работают только без толчков."}
  3.6.1: {et: "Tõukamine algab alles siis, kui jaamakorraldaja, manöövrijuht, vagunipidurdaja ja rongikoostaja abi on teatanud valmisolekust.", en: "Humping begins only once the station officer, the shunting master, the brakeman and the assistant have each reported ready.", ru: "Роспуск начинают после докладов о готовности дежурного по станции, руководителя манёвров, регулировщика и помощника составителя."}
  3.7: {et: "Iga haagendi kohta öeldakse raadios tee, selle täitumus, vagunite arv, laadung ja veose eripära.", en: "Each cut is called by radio: its track, how full that is, how many wagons, loaded or empty, and anything special in the load.", ru: "По каждому отцепу передают путь, его заполнение, число вагонов, гружёные они или порожние и особенности груза."}
  3.10: {et: "Haagendis on kõige rohkem 60 telge.", en: "A cut has at most 60 axles.", ru: "В отцепе не более 60 осей."}
  3.17: {et: "Teele, kus king on jäänud vagunite alla, ei tõugata enne kinga eemaldamist.", en: "Nothing is humped to a track where a shoe is left under wagons, until it is out.", ru: "На путь, где под вагонами остался башмак, не распускают, пока его не уберут."}
  3.18: {et: "Vagunipidurdaja nõuab peatamist, kui vagun seiskub, tee saab täis, vahendid on katki või otsas, vagun on ohtlik või ta ei jõua tee juurde.", en: "The brakeman calls a stop for a stalled or dangerous wagon, a full track, broken or missing shoes or fork, or when he cannot be at the track.", ru: "Регулировщик требует остановки, если вагон встал или опасен, путь заполнен, башмаки или вилка негодны либо он не успевает к пути."}
  3.20.1: {et: "Vaba tee nimetatakse enne kõigile. Jaamakorraldaja seab vastaskõriku kaitseasendisse ja teised teatavad, et on kohal.", en: "An empty track is named to everyone first. The station officer sets the far throat to protect it, and the others report that they are in place.", ru: "Свободный путь заранее называют всем. Дежурный по станции ставит охранные стрелки, остальные докладывают, что они на месте."}
  3.20.4: {et: "Vabal teel või kuni kümne kinnitamata vaguni ees peatab vagunipidurdaja esimese haagendi nägemisulatuses.", en: "On an empty track, or before ten or fewer wagons not yet on the pair shoes, the brakeman stops the first cut within sight.", ru: "На свободном пути или перед группой до десяти вагонов, не стоящей на парных башмаках, первый отцеп останавливают в пределах видимости."}
  3.22: {et: "Igal teel on paarispidurkingadel märgitud koht. Üksikkingad on erand ja vagunid tuleb siis kohe neile lükata.", en: "Each track has a marked place for its pair shoes. Single shoes are an exception, and wagons are then backed onto them at once.", ru: "На каждом пути отмечено место парных башмаков. Одиночные — исключение, и вагоны тогда сразу осаживают на них."}
  3.24: {et: "Teede alguses seisma jäänud vaguneid ei lükata järgmise haagendiga. Kimp suletakse; teine võib töötada, kui jaotuspöörang on sinna seatud.", en: "Wagons stalled at the head of the tracks are never pushed on by another cut. Their bundle closes; the other may work with the dividing switch set for it.", ru: "Вагоны, вставшие в начале путей, не проталкивают отцепами. Пучок закрывают; другой может работать, если разделительная стрелка стоит на него."}
  3.25: {et: "Vale haakumine või sidurite liigne kõrgusvahe sulgeb tee kohe ja märgitakse üles.", en: "A bad coupling, or couplers too far apart in height, closes the track at once and is noted.", ru: "Неправильное сцепление или большая разница высот автосцепок сразу закрывает путь; делают отметку."}
  4.1: {et: "Mäele tööle tulev vedur sõidab enne proovi üle aeglustite.", en: "A locomotive new to the hump first makes a trial run over the retarders.", ru: "Прибывший на горку локомотив сначала пробно проходит по замедлителям."}
  4.2: {et: "Vedur sõidab ainult üle allalastud aeglustite.", en: "A locomotive passes only lowered retarders.", ru: "Локомотив проходит только по опущенным замедлителям."}
  4.3: {et: "Sorteerteedelt mäe poole foore ei ole: loaks on korraldaja raadioteade kuni foorideni MS1–MS4.", en: "The sorting tracks have no signals toward the hump. The operator's word is the permission, as far as signals MS1 to MS4.", ru: "С сортировочных путей к горке светофоров нет: разрешением служит сообщение дежурного, до светофоров MS1–MS4."}
  4.4: {et: "Korraldaja ütleb veduri, juhi, tee ja et aeglustid on all. Vedurijuht kordab kõike.", en: "The operator names the locomotive, the driver and the track, and says that the retarders are lowered. The driver repeats it all.", ru: "Дежурный называет локомотив, машиниста и путь и сообщает, что замедлители опущены. Машинист всё повторяет."}
  5.2: {et: "I grupp tõugatakse alla. II grupp läheb üle mäe ainult veduriga. III grupp viiakse mäest mööda tee 35 või 23A kaudu.", en: "Group I is humped. Group II passes the crest only with the locomotive. Group III goes round it, by track 35 or 23A.", ru: "Группу I распускают. Группа II проходит горку только с локомотивом. Группу III подают в обход, по пути 35 или 23A."}
  5.4: {et: "Pikabaasivagunile valmistatakse matk ette ja seda ei haagita kõveral. Järskude kõveratega teele 11 läheb see ainult üksi.", en: "A long-base wagon gets its route beforehand and is not coupled on a curve. To track 11, with its sharp curves, it goes only alone.", ru: "Длиннобазному вагону маршрут готовят заранее и не сцепляют его в кривой. На путь 11 с крутыми кривыми он идёт только один."}
  5.6: {et: "Inimeste ning 1. ja 2. klassi veose ette pannakse kaks kinga: vahega 25 m, vähemalt 50 m kaugusele. Järgmised vagunid toob vedur, kuni kümme on kogutud ja külge haagitud.", en: "People and class 1 or 2 goods get two shoes, 25 m apart and at least 50 m off. The locomotive places what follows, until ten wagons have gathered and are coupled to them.", ru: "Людей и грузы классов 1 и 2 ограждают двумя башмаками: через 25 м, не ближе 50 м. Следующие вагоны ставит локомотив, пока десять не накопятся и не будут прицеплены."}
  5.10: {et: "Kui üle poole vagunitest vajab vedurit, lahutatakse rong võimalusel tee 23A kaudu.", en: "If over half of the wagons need the locomotive, the train is broken up by track 23A where that can be done.", ru: "Если больше половины вагонов требуют локомотива, состав по возможности расформировывают через путь 23A."}
  6.1: {et: "Pärast lahutamist haagitakse vagunid kokku ja esimene haagend lükatakse paarispidurkingadele.", en: "After a break-up the gaps are closed, and the first cut is backed onto the pair shoes.", ru: "После роспуска вагоны сцепляют, а первый отцеп осаживают на парные башмаки."}
  6.3: {et: "Kokku lükatakse vajaduse järgi, kuid alati enne vahetuse lõppu.", en: "Closing up is done as needed, and always before the shift ends.", ru: "Осаживают по мере надобности, но обязательно до конца смены."}
  6.4: {et: "Korraldaja teatab kõigile tee ja manöövrijuhile vagunite täpse arvu.", en: "The operator gives everyone the track, and the shunting master the exact wagon count.", ru: "Дежурный сообщает всем путь, а руководителю манёвров — точное число вагонов."}
  6.5: {et: "Tagurdamisel viivad pöörangud 1. kimbust heitepöörangule 50 ja 2. kimbust kaitseumbteele 204, kus on paarispidurking.", en: "While wagons are backed, bundle 1 leads to trap switch 50 and bundle 2 to safety siding 204, where a pair shoe lies.", ru: "При осаживании стрелки ведут из пучка 1 на сбрасывающую стрелку 50, из пучка 2 — в тупик 204, где лежит парный башмак."}
  6.6: {et: "Rongikoostaja abi on tee juures ja teatab, kui vagunid lähenevad paarispidurkingadele.", en: "The assistant is at the track, and calls out as the wagons near the pair shoes.", ru: "Помощник находится у пути и сообщает о подходе вагонов к парным башмакам."}
  6.7: {et: "Tagurdada ei tohi enne vagunipidurdaja ja rongikoostaja abi ettekandeid ega enne, kui vedur on kindlalt küljes.", en: "No backing begins before the brakeman and the assistant have reported, and the locomotive is surely coupled.", ru: "Осаживание не начинают до докладов регулировщика и помощника и до проверки сцепления с локомотивом."}
  6.10: {et: "Üksikkingast teatatakse kõigile ja rongikoostaja abi jääb selle juurde, kuni vagun on kingal.", en: "Everyone is told of a single shoe, and the assistant stays by it until a wagon is on it.", ru: "Об одиночном башмаке сообщают всем, и помощник стоит у него, пока вагон не наедет."}
  6.11: {et: "Tagurdada võib ka Tallinna poolt tee 3A kaudu, kui vagunipidurdaja on kingad ära võtnud.", en: "Wagons may also be backed from the Tallinn side by track 3A, once the brakeman has cleared the shoes.", ru: "Осаживать можно и со стороны Таллина через путь 3A, когда регулировщик убрал башмаки."}
  6.12: {et: "Haakumist kontrollitakse proovitõmbe ja kahe ettekandega.", en: "The couplings are proved by a pull, and by two reports.", ru: "Сцепление проверяют растяжкой и двумя докладами."}
  6.13: {et: "Rong Tallinna või Liiva poole 2. kimbust sulgeb kogu mäe. 1. kimbust väljudes võib 2. kimp töötada kaitsepöörangutega. Paarissuunarong vajab korraldaja nõusolekut.", en: "A train toward Tallinn or Liiva from bundle 2 closes the whole hump. From bundle 1, bundle 2 may work behind protective switches. A train the other way needs the operator's consent.", ru: "Поезд на Таллин или Лийву из пучка 2 закрывает всю горку. При отправлении из пучка 1 пучок 2 может работать под охранными стрелками. На чётный поезд нужно согласие дежурного по горке."}
  6.14: {et: "Pika koosseisu jaoks võib paarispidurkingi nihutada piirdetulba poole. Pärast väljumist pannakse need tagasi.", en: "For a long train the pair shoes may be moved toward the fouling post. They go back once it has left.", ru: "Для длинного состава парные башмаки можно сдвинуть к предельному столбику. После отправления их возвращают."}
  7.2: {et: "Pargist parki sõiduks valmistatakse kogu matk korraga.", en: "A move between yards gets its whole route at once.", ru: "Для перестановки из парка в парк маршрут готовят целиком."}
  7.3: {et: "Paariskõriku poole liikumisel on rongikoostaja abi paarispidurkingade juures ja paneb need pärast kohale.", en: "When a train leaves toward the even throat, the assistant stands by the pair shoes and puts them back afterwards.", ru: "При движении в чётную горловину помощник стоит у парных башмаков и затем возвращает их на место."}
  9.1: {et: "Vagunipidurdajad kontrollivad vahetuse üleandmisel koos positsioone, haakumist, kingi, kahvleid, hoonet ja liiva.", en: "At a change of shift both brakemen check the positions, the couplings, the shoes and forks, the hut and the sand.", ru: "При сдаче смены оба регулировщика проверяют позиции, сцепление, башмаки, вилки, помещение и песок."}
  12.1: {et: "Tugeva vastutuulega seab korraldaja tingimused või lõpetab tõukamise. Tugeva tuulega paigutab vagunid vedur.", en: "In a strong headwind the operator sets conditions or ends humping. In strong wind the locomotive places the wagons.", ru: "При сильном встречном ветре дежурный задаёт условия или прекращает роспуск. В сильный ветер вагоны осаживает локомотив."}
  12.2: {et: "Kui tugev tuul puhub mäe poole, pannakse pärast tõukamist igale sorteerteele kaks kinga.", en: "If a strong wind blows toward the hump, each sorting track gets two shoes once humping ends.", ru: "Если сильный ветер дует к горке, после роспуска на каждый сортировочный путь кладут два башмака."}
  annex 1: {et: "Kolm loetelu: veerem, mida ei tohi alla tõugata; veerem, mis ei tohi põrkuda; veerem, mis ei tohi üle mäe minna.", en: "Three lists: stock that may not be humped, stock that may not be struck, and stock that may not pass the crest at all.", ru: "Три перечня: что нельзя распускать, что нельзя соударять и что вообще нельзя пропускать через горку."}

facts:
  - {clause: 1.2, text: {et: "Küür on sorteerteedest 2,9 m kõrgemal.", en: "The crest is 2.9 m above the sorting tracks.", ru: "Горб на 2,9 м выше сортировочных путей."}}
  - {clause: 1.3, text: {et: "Esimesel positsioonil on ZVUM-aeglustid 1 ja 2, teisel KV3-aeglustid 11, 12, 21 ja 22. Igal sorteerteel on kingakõrvaldi.", en: "Retarders 1 and 2 (ZVUM) make the first position; 11, 12, 21 and 22 (KV3) the second. Each sorting track has a shoe thrower.", ru: "На первой позиции замедлители 1 и 2 (ZVUM), на второй — 11, 12, 21 и 22 (KV3). На каждом пути есть башмакосбрасыватель."}}
  - {clause: 3.5, text: {et: "Pealelükkel on manöövrijuht esimesel vagunil ja jälgib foore ning ülesõitu.", en: "On the way to the hump the shunting master rides the first wagon, and watches the signals and the crossing.", ru: "При надвиге руководитель манёвров находится на первом вагоне и следит за сигналами и переездом."}}
  - {clause: 3.9, text: {et: "Haagendite vahe on 15–20 m.", en: "Cuts run 15 to 20 m apart.", ru: "Интервал между отцепами 15–20 м."}}
  - {clause: 3.11, text: {et: "Lahti haagitakse ainult ülesõidu ja küüru vahel.", en: "Wagons are uncoupled only between the crossing and the crest.", ru: "Расцепляют только между переездом и горбом."}}
  - {clause: 3.12, text: {et: "Lahti haagitakse kahvliga vaguni kõrvalt. Vagunite vahele minnakse alles pärast peatumist; teise ebaõnnestumise järel kutsutakse tehnohoole.", en: "Uncoupling is done with the fork, from beside the wagon. Nobody goes between wagons until they stand; after a second failure an inspector is called.", ru: "Расцепляют вилкой, стоя сбоку. Между вагонами заходят только после остановки; после второй неудачи вызывают осмотрщика."}}
  - {clause: 3.14, text: {et: "Teisele pidurduspositsioonile jõuab haagend kuni 25 km/h, pargipositsioonile kuni 12 km/h ja vaguniteni kuni 5 km/h.", en: "A cut reaches the second braking position at 25 km/h at most, the brakeman's at 12 km/h and standing wagons at 5 km/h.", ru: "Отцеп входит на вторую позицию со скоростью до 25 км/ч, на парковую — до 12 км/ч, к вагонам подходит до 5 км/ч."}}
  - {clause: 3.23, text: {et: "Ohtlikult vigastatud vagunist teatatakse vagunipidurdajale: mis teele ja kummal pool.", en: "The brakeman is told of a dangerously damaged wagon: its track, and the side.", ru: "Об опасно повреждённом вагоне сообщают регулировщику: на какой путь и с какой стороны."}}
  - {clause: 10, text: {et: "Pakasega kasutatakse kingadel grafiitmääret, õlistel rööbastel kuiva liiva.", en: "In frost the shoes get graphite grease; oily rails get dry sand.", ru: "В мороз башмаки смазывают графитом, замасленные рельсы посыпают сухим песком."}}
  - {clause: 11, text: {et: "Pidurduspositsioone hooldab teeamet; lumest ja prahist puhastavad neid vagunipidurdajad igas vahetuses.", en: "The track service maintains the braking positions; the brakemen clear them of snow and dirt in each shift.", ru: "Тормозные позиции обслуживает служба пути; от снега и грязи их каждую смену чистят регулировщики."}}

readings:
  - {clause: 8.1, text: {et: "Teede pikkused ja kinnitusnormid on aktis, mida meil ei ole. Sorteerteel hoiavad vaguneid paarispidurkingad; uues pargis nõutakse kinga mõlemas otsas, arvu kontrollimata.", en: "Track lengths and securing norms are in an act that we do not have. Pair shoes hold the wagons on a sorting track. In the new yard a shoe is required at each end, and their number is not checked.", ru: "Длины путей и нормы закрепления даны в акте, которого у нас нет. На сортировочном пути вагоны держат парные башмаки; в новом парке требуется башмак с каждого конца, число не проверяется."}}
  - {clause: 2.6, text: {et: "Kingade arvu ja hoiukohti ei ole antud. Kolm riiulit ja sada kinga on kohatäide: asenda need jaama omadega. Paarispidurking on kaks nummerdatud kinga.", en: "The stock of shoes is not stated. The three racks and hundred shoes are placeholders: put the station's own in their place. A pair is two numbered shoes.", ru: "Запас башмаков не указан. Три стеллажа и сто башмаков условны: замените их своими. Парный башмак — это два номерных."}}
  - {clause: 2.2, text: {et: "Vedurite pikkusi siin ei ole; kolme sarja omad on Termoili korrast. Uue pargi teedest on nimetatud ainult 1V–5V.", en: "Locomotive lengths are not given here; those of three series come from Termoil's procedure. Of the new yard's tracks only 1V to 5V are named.", ru: "Длины локомотивов здесь не даны; для трёх серий они взяты из порядка Termoil. Из путей нового парка названы только 1V–5V."}}
  - {clause: 2.8, text: {et: "Täpselt 1500 t jääb punktide 2.7 ja 2.8 vahele ja saab 11 pidurvagunit, nagu ka teadmata kaaluga rong.", en: "Exactly 1,500 t falls between 2.7 and 2.8. It takes the 11 air-braked wagons, as does a train of unknown weight.", ru: "Ровно 1500 т не попадает ни в 2.7, ни в 2.8: такой состав получает 11 тормозных вагонов, как и состав неизвестного веса."}}
  - {clause: 3.10, text: {et: "60 telje piir kehtib ka veduriga viidavale haagendile.", en: "The limit of 60 axles also holds for a cut that the locomotive places.", ru: "Предел в 60 осей действует и для отцепа, который ставит локомотив."}}
  - {clause: 1.4, text: {et: "Milline pöörang millisele teele viib, ei ole öeldud. Kasutusest väljas pöörang sulgeb kogu oma kimbu.", en: "Which switch leads to which track is not stated. One that is out of use closes its whole bundle.", ru: "Какая стрелка на какой путь ведёт, не сказано. Выключенная стрелка закрывает весь свой пучок."}}
  - {clause: annex 1, text: {et: "Klassid 1 ja 2 hõlmavad alamklasse ning tühi gaasitsistern jääb 2. klassi. Iga ebagabariitne veos läheb veduriga, sest astet loendis ei ole. Märge „inimesed“ kehtib ka koos saatja märkega.", en: "Classes 1 and 2 include their divisions, and an empty gas tank stays class 2. Every out-of-gauge load goes with the locomotive, as lists give no degree. A mark for people holds even beside one for an escort.", ru: "Классы 1 и 2 включают подклассы, порожняя газовая цистерна остаётся классом 2. Любой негабарит идёт с локомотивом, так как степени в списке нет. Отметка о людях действует и при отметке о проводнике."}}
  - {clause: 5.6, text: {et: "Kaitstav vagun lõpetab oma haagendi, et kingad saaks panna tema ja järgmiste vagunite vahele. Kaitse saab ka tühi gaasitsistern.", en: "A protected wagon ends its cut, so that the shoes can be laid between it and what follows. An empty gas tank is protected too.", ru: "Ограждаемый вагон завершает отцеп, чтобы башмаки легли между ним и следующими. Ограждается и порожняя газовая цистерна."}}
  - {clause: 5.2, text: {et: "Teedele 15–18 viiakse III grupi vagun tee 23A ja teedele 21–26 tee 35 kaudu. See jõuab teele Tallinna poolt ega lähe katteks.", en: "A group III wagon reaches 15–18 by track 23A and 21–26 by track 35. It joins from the Tallinn end, and counts as no cover.", ru: "Вагон группы III идёт на 15–18 через путь 23A, на 21–26 — через путь 35. Он встаёт со стороны Таллина и прикрытием не считается."}}
  - {clause: 6.1, text: {et: "Punkt 6.1 paigutab paarispidurkingad paariskõrikusse, 6.4–6.10 Tallinna poole. Need on mäest kaugemas, Tallinna otsas.", en: "6.1 puts the pair shoes in the even throat, and 6.4 to 6.10 on the Tallinn side. They lie at the Tallinn end, away from the hump.", ru: "Пункт 6.1 относит парные башмаки к чётной горловине, 6.4–6.10 — к стороне Таллина. Они лежат в таллинском конце, вдали от горки."}}
  - {clause: 6.13, text: {et: "Paarissuunarongile antakse nõusolek ainult siis, kui tõukamine seisab. Seisak või väljumine sulgeb kogu mäe, kuni pöörangutest on teatatud.", en: "Consent for a train toward Lagedi or Maardu is given only while nothing is being pushed. A stall or a departure closes the whole hump until its switches are reported set.", ru: "Согласие на чётный поезд дают только при остановленном надвиге. Остановка отцепа или отправление закрывает всю горку до доклада о стрелках."}}
  - {clause: 11.1, text: {et: "Pidurduspositsiooni rike lõpetab tõugetega töö samamoodi nagu aeglusti rike.", en: "A fault at the brakeman's position ends kicking, as a retarder's does.", ru: "Неисправность парковой позиции прекращает работу толчками, как и неисправность замедлителя."}}
  - {clause: 12.1, text: {et: "Punkt lubab nii tingimusi seada kui ka nõuab tagurdamist. Tugeva tuulega (üle 15 m/s või korraldaja otsusel) ei veere ükski vagun vabalt.", en: "The clause both lets the operator set conditions and calls for backing. In strong wind, over 15 m/s or as the operator declares, no wagon rolls free.", ru: "Пункт и позволяет задать условия, и требует осаживания. В сильный ветер (свыше 15 м/с или по решению дежурного) ни один вагон не скатывается свободно."}}

training:
  - {command: set_destination, minutes_ago: 300, input: {name: Tapa, track: 12}}
  - {command: set_destination, minutes_ago: 300, input: {name: Muuga, track: 13}}
  - {command: set_destination, minutes_ago: 300, input: {name: Maardu, track: 27}}
  - {command: set_destination, minutes_ago: 300, input: {name: Paldiski, track: 16}}
  - {command: set_destination, minutes_ago: 300, input: {name: Kopli, track: 22}}
  - {command: set_destination, minutes_ago: 300, input: {name: Rapla, track: 25}}
  - {command: lay_pair_shoes, minutes_ago: 280, input: {track: 11, shoes: 21 22}}
  - {command: lay_pair_shoes, minutes_ago: 280, input: {track: 12, shoes: 23 24}}
  - {command: lay_pair_shoes, minutes_ago: 280, input: {track: 13, shoes: 25 26}}
  - {command: lay_pair_shoes, minutes_ago: 280, input: {track: 16, shoes: 27 28}}
  - {command: lay_pair_shoes, minutes_ago: 280, input: {track: 21, shoes: 29 30}}
  - {command: lay_pair_shoes, minutes_ago: 280, input: {track: 22, shoes: 31 32}}
  - {command: lay_pair_shoes, minutes_ago: 280, input: {track: 24, shoes: 33 34}}
  - {command: lay_pair_shoes, minutes_ago: 280, input: {track: 27, shoes: 35 36}}
  - command: report_wagons
    minutes_ago: 240
    input:
      track: 12
      wagons: |
        number,tare_t,load_t,length_m,danger_class,marks,destination
        61752119,24.6,54.0,13.9,,,Tapa
        61635744,24.4,58.6,13.9,,,Tapa
        61048260,22.0,55.7,13.9,,,Tapa
        61868766,23.8,64.0,13.9,,,Tapa
        61995791,24.3,61.5,13.9,,,Tapa
        61418620,24.4,52.5,13.9,,,Tapa
        61357430,23.5,57.0,13.9,,,Tapa
        61956595,24.7,62.5,13.9,,,Tapa
        61705562,23.7,54.4,13.9,,,Tapa
  - command: report_wagons
    minutes_ago: 200
    input:
      track: 16
      wagons: |
        number,tare_t,load_t,length_m,danger_class,marks,destination
        59252940,23.8,58.7,14.7,,,Paldiski
        59868877,24.5,54.2,14.7,,,Paldiski
        59556662,23.0,54.3,14.7,,,Paldiski
        59474668,24.5,62.4,14.7,,,Paldiski
        59328310,23.4,54.4,14.7,,,Paldiski
        59990333,22.6,59.4,14.7,,,Paldiski
        59127860,22.1,57.1,14.7,,,Paldiski
        59859058,24.9,61.2,14.7,,,Paldiski
        59637934,24.9,56.9,14.7,,,Paldiski
        59674564,23.8,64.8,14.7,,,Paldiski
        59037259,24.0,61.2,14.7,,,Paldiski
        59320986,23.9,63.0,14.7,,,Paldiski
        59398883,23.1,55.0,14.7,,,Paldiski
        59117556,23.6,65.4,14.7,,,Paldiski
  - command: report_wagons
    minutes_ago: 150
    input:
      track: 22
      wagons: |
        number,tare_t,load_t,length_m,danger_class,marks,destination
        62260997,22.3,0,13.9,,,Kopli
        62797196,24.1,0,13.9,,,Kopli
        62351127,22.9,0,13.9,,,Kopli
        62942412,22.6,0,13.9,,,Kopli
        62497821,23.5,0,13.9,,,Kopli
        62291943,22.4,0,13.9,,,Kopli
  - {command: report_locomotive, minutes_ago: 60, input: {locomotive: ČME3 4512, track: Mägi, side: even}}
  - command: take_weigh_sheet
    minutes_ago: 20
    input:
      train: 2436
      track: 1V
      odd_shoes: 1 2
      even_shoes: 3 4
      wagons: |
        number,tare_t,load_t,length_m,danger_class,marks,destination
        61782942,22.6,65.3,13.9,,,Tapa
        61016416,22.6,56.3,13.9,,,Tapa
        61022356,24.0,60.5,13.9,,,Tapa
        61731048,24.8,59.8,13.9,,,Tapa
        61491031,23.2,65.5,13.9,,,Tapa
        61510087,22.9,55.2,13.9,,,Tapa
        62889621,23.5,0,13.9,,,Kopli
        62070545,22.5,0,13.9,,,Kopli
        62554282,23.9,0,13.9,,,Kopli
        24978207,23.2,54.4,14.7,,glass,Paldiski
        59578351,22.7,54.2,14.7,,,Muuga
        59790600,24.1,63.4,14.7,,,Muuga
        59586149,24.5,61.7,14.7,,,Muuga
        59100230,23.6,62.9,14.7,,,Muuga
        57617250,22.9,62.4,12,2.1,,Rapla
        60112638,22.6,58.8,13.9,,,Rapla
        60591609,23.5,56.4,13.9,,,Rapla
        94024304,22.0,65.7,25.6,,long_base,11
        94161866,22.8,61.2,25.6,,long_base,11
        44245835,22.8,64.8,14.6,,no_crest,Maardu
        61591830,23.0,65.2,13.9,,,Tapa
        61333928,23.3,62.7,13.9,,,Tapa
        61802393,23.5,58.8,13.9,,,Tapa
        61789681,23.5,64.2,13.9,,,Tapa

first_task:
  text: {et: "Rong 2436 ootab teel 1V. Valmista see ette ja lahuta üle mäe: kümme haagendit, nende seas gaasitsistern.", en: "Train 2436 waits on track 1V. Make it ready and break it up over the hump: ten cuts, a gas tank among them.", ru: "Поезд 2436 ждёт на пути 1V. Подготовьте его и распустите с горки: десять отцепов, среди них газовая цистерна."}
  protocol: before_pushing
  hints:
    order: {et: "Plaan avaneb rongi realt ülal. Märgi mõlemad väited ja vajuta Enter.", en: "The train's line at the top opens its plan. Tick both statements and press Enter.", ru: "План открывается по строке поезда вверху. Отметьте оба пункта и нажмите Enter."}
    shoes_off: {et: "Vedurijuht teatab: Tallinna pool 1 ja 2, Lagedi pool 3 ja 4. Jäta üks välja ja vaata, mis juhtub.", en: "The driver reports 1 and 2 on the Tallinn side, 3 and 4 on the Lagedi side. Leave one out and see what happens.", ru: "Машинист докладывает: 1 и 2 со стороны Таллина, 3 и 4 со стороны Лагеди. Пропустите один и посмотрите, что будет."}
    retarders: {et: "Manomeeter näitab 6,5. Proovi enne 5,5.", en: "The gauge shows 6.5. Try 5.5 first.", ru: "Манометр показывает 6,5. Сначала попробуйте 5,5."}
    start: {et: "Seejärel avaneb tõukamise ekraan: Enter kinnitab haagendi, Esc peatab kõik.", en: "The pushing screen opens next: Enter confirms a cut, and Esc stops everything.", ru: "Затем откроется экран роспуска: Enter подтверждает отцеп, Esc всё останавливает."}
