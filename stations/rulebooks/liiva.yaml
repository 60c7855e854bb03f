# Liiva station, after its operating act (tehnokorraldusakt) of 2013.
# Figures and clause numbers are the act's. The wording is this project's own; replace it with your approved text.
format: 1
name: Liiva
description: {et: "Kolme üherajalise jaamavahega jaam Tallinnas.", en: "A station in Tallinn where three single lines meet.", ru: "Станция в Таллине с тремя однопутными перегонами."}
language: et
time_zone: Europe/Tallinn
sides:
  odd: {et: "paaritu kõrik", en: "odd throat", ru: "нечётная горловина"}
  even: {et: "paariskõrik", en: "even throat", ru: "чётная горловина"}

tracks:
  - id: I
    aliases: [1]
    purpose: {et: "Reisi- ja kaubarongide vastuvõtu-saatetee", en: "Reception and dispatch of passenger and freight trains", ru: "Приём и отправление пассажирских и грузовых поездов"}
    uses: [reception, dispatch]
    length_m: 709
    odd_end: 9
    even_end: 36
    conventional_wagons: 48
    note: &long_posts {et: "Piirdetulpade vahel 846 m.", en: "846 m between the fouling posts.", ru: "Между предельными столбиками 846 м."}
  - id: II
    purpose: {et: "Peatee", en: "Main track", ru: "Главный путь"}
    uses: [reception, dispatch, through]
    length_m: 700
    odd_end: 9
    even_end: 36
    conventional_wagons: 47
    note: *long_posts
  - id: 3
    purpose: {et: "Kauba- ja üleanderongide vastuvõtt, saatmine ja läbilask", en: "Reception, dispatch and passing of freight and transfer trains", ru: "Приём, отправление и пропуск грузовых и передаточных поездов"}
    uses: [reception, dispatch, through]
    length_m: 709
    odd_end: 11
    even_end: 30
    conventional_wagons: 48
    note: {et: "Piirdetulpade vahel 750 m.", en: "750 m between the fouling posts.", ru: "Между предельными столбиками 750 м."}
  - id: 4
    purpose: &freight {et: "Kaubarongide vastuvõtu-saatetee", en: "Reception and dispatch of freight trains", ru: "Приём и отправление грузовых поездов"}
    uses: [reception, dispatch]
    length_m: 569
    odd_end: 19
    even_end: 34
    conventional_wagons: 38
    note: {et: "Piirdetulpade vahel 578 m.", en: "578 m between the fouling posts.", ru: "Между предельными столбиками 578 м."}
  - id: 5
    purpose: *freight
    uses: [reception, dispatch]
    length_m: 518
    odd_end: 21
    even_end: 34
    conventional_wagons: 34
    note: {et: "Piirdetulpade vahel 532 m.", en: "532 m between the fouling posts.", ru: "Между предельными столбиками 532 м."}
  - id: 11
    purpose: {et: "Paarissuuna kaubarongide saatetee, tühjendus- ja seisutee", en: "Dispatch of even freight trains; unloading and standing", ru: "Отправление чётных грузовых поездов, выгрузка и отстой"}
    uses: [dispatch, loading, standing]
    length_m: 588
    odd_end: 23
    even_end: 22
    conventional_wagons: 39
    note: {et: "Piirdetulpade vahel 598 m.", en: "598 m between the fouling posts.", ru: "Между предельными столбиками 598 м."}
  - id: 6
    purpose: {et: "Väljatõmbetee", en: "Headshunt", ru: "Вытяжной путь"}
    uses: [locomotives]
    length_m: 106
    odd_end: M9
    even_end: buffer
    conventional_wagons: 5
    note: {et: "Kogupikkus 161 m. Rööbasahel puudub.", en: "161 m in all. It has no track circuit.", ru: "Полная длина 161 м. Рельсовой цепи нет."}
  - id: 101
    purpose: {et: "Kvartsi pargi läbisõidutee", en: "Kvarts yard: through track", ru: "Парк Kvarts: ходовой путь"}
    uses: [through]
    length_m: 412
    odd_end: 14
    even_end: 2
    conventional_wagons: 29
    note: {et: "Piirdetulpade vahel 438 m; kasulik pikkus on fooride M14 ja M18 vahel.", en: "438 m between the fouling posts; the useful length lies between signals M14 and M18.", ru: "Между предельными столбиками 438 м; полезная длина между светофорами M14 и M18."}
  - id: 102
    purpose: {et: "Kvartsi pargi seisu- ja ümbersõidutee", en: "Kvarts yard: standing and running round", ru: "Парк Kvarts: отстой и обгон"}
    uses: [standing]
    length_m: 292
    odd_end: 14
    even_end: 4
    conventional_wagons: 20
    note: {et: "Piirdetulpade vahel 311 m; kasulik pikkus on fooride M6 ja M16 vahel.", en: "311 m between the fouling posts; the useful length lies between signals M6 and M16.", ru: "Между предельными столбиками 311 м; полезная длина между светофорами M6 и M16."}
  - id: 103
    purpose: {et: "Kvartsi pargi seisu- ja laadimistee", en: "Kvarts yard: standing, loading and unloading", ru: "Парк Kvarts: отстой, погрузка и выгрузка"}
    uses: [standing, loading]
    length_m: 221
    odd_end: buffer
    even_end: M8
    conventional_wagons: 15
    note: {et: "Kogupikkus 268 m.", en: "268 m in all.", ru: "Полная длина 268 м."}

# Section 4 is missing from the published act: these are the switches that its other sections name.
switches:
  - {id: 2}
  - {id: 4}
  - {id: 9}
  - {id: 11}
  - {id: 14}
  - {id: 19}
  - {id: 21}
  - {id: 22}
  - {id: 23}
  - {id: 30}
  - {id: 34}
  - {id: 36}
  - {id: 256}

wagons:
  usual_length_m: 14
  conventional_length_m: 14
  approval_marks: [out_of_gauge]
  barrier_wagons: 3
  leaking_barrier_wagons: 4
  barrier_classes: [1, 2, 3, 4, 5, 6, 7, 8, 9]

securing:
  shoe_prefix: L-
  strong_wind_ms: 15
  wind_shoes: 2
  racks:
    - {id: office, shoes: 10, name: {et: "Jaamakorraldaja ruum", en: "Station officer's room", ru: "Помещение дежурного по станции"}}
  # Section 21, as shoes: axles. Its rows add up.
  norms:
    - tracks: [I, 4, 5]
      clauses: [21]
      odd:
        loaded: {1: 1-60, 2: 64-120, 3: 124-200}
        empty: {1: 1-40, 2: 44-80, 3: 84-120, 4: 124-200}
      even: {shoes: 1}
    - tracks: [II, 3]
      clauses: [21]
      odd:
        loaded: {1: 1-60, 2: 64-120, 3: 124-170, 4: 174-200}
        empty: {1: 1-40, 2: 44-80, 3: 84-120, 4: 124-160, 5: 164-200}
      even: {shoes: 1}
    - tracks: [11, 101, 102]
      clauses: [21]
      odd: {shoes: 1}
      even: {shoes: 1}
    - tracks: [103]
      clauses: [21]
      even: {shoes: 1}

contacts:
  - {id: officer, kind: own, email: jaamakorraldaja@liiva.example, name: {et: "Liiva jaamakorraldaja", en: "Liiva station officer", ru: "Дежурный по станции Liiva"}}
  - {id: dispatcher, kind: other, name: {et: "Rongidispetšer", en: "Train dispatcher", ru: "Поездной диспетчер"}}
  - {id: carrier, kind: carrier, email: tellimused@vedaja.example, name: {et: "Vedaja", en: "The carrier", ru: "Перевозчик"}}
  - {id: reserves, kind: railway, switches: [22, 23], name: Riigiressursside keskus}
  - {id: silikaat, kind: railway, name: Silikaat}
  - {id: betoneks, kind: railway, switches: [256], name: Betoneks}
  - {id: universal, kind: railway, switches: [256], name: Universal Treiding Company}
