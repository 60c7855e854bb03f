# Viljandi station, after its operating act (tehnokorraldusakt) of 2024.
# Figures and clause numbers are the act's. The wording is this project's own; replace it with your approved text.
format: 1
name: Viljandi
description: {et: "Lõppjaam, mida juhitakse liiklusjuhtimiskeskusest või kohapealt.", en: "A terminus, worked from the traffic centre or on the spot.", ru: "Конечная станция, управляемая из диспетчерского центра или на месте."}
language: et
time_zone: Europe/Tallinn
sides:
  odd: {et: "Võhma pool", en: "Võhma side", ru: "сторона Võhma"}
  even: {et: "paariskõrik", en: "even throat", ru: "чётная горловина"}

# Each speed is that of shunting (24.10).
tracks:
  - id: IA
    aliases: [1A]
    purpose: &main {et: "Reisi- ja kaubarongide peatee", en: "Main track for passenger and freight trains", ru: "Главный путь для пассажирских и грузовых поездов"}
    uses: [reception, dispatch]
    length_m: 180
    odd_end: 1
    even_end: 3
    conventional_wagons: 10
    speed_kmh: 15
    note: {et: "Kasulik pikkus on fooride B1 ja AM1 vahel. Siin on reisiplatvorm.", en: "The useful length lies between signals B1 and AM1. The passenger platform is here.", ru: "Полезная длина между светофорами B1 и AM1. Здесь пассажирская платформа."}
  - id: I
    aliases: [1]
    purpose: *main
    uses: [reception, dispatch]
    length_m: 462
    odd_end: 3
    even_end: 4
    conventional_wagons: 30
    speed_kmh: 15
    note: {et: "Piirdetulpade vahel 479 m; kasulik pikkus on fooride BM1 ja M6 vahel.", en: "479 m between the fouling posts; the useful length lies between signals BM1 and M6.", ru: "Между предельными столбиками 479 м; полезная длина между светофорами BM1 и M6."}
  - id: 2
    purpose: {et: "Reisirongide vastuvõtu-saatetee", en: "Reception and dispatch of passenger trains", ru: "Приём и отправление пассажирских поездов"}
    uses: [reception, dispatch]
    length_m: 458
    odd_end: 3
    even_end: 4
    conventional_wagons: 30
    speed_kmh: 15
    note: {et: "Piirdetulpade vahel 479 m; kasulik pikkus on fooride BM2 ja M8 vahel.", en: "479 m between the fouling posts; the useful length lies between signals BM2 and M8.", ru: "Между предельными столбиками 479 м; полезная длина между светофорами BM2 и M8."}
  - id: 3
    purpose: {et: "Kaubarongide vastuvõtu-saatetee", en: "Reception and dispatch of freight trains", ru: "Приём и отправление грузовых поездов"}
    uses: [reception, dispatch]
    length_m: 586
    odd_end: 1
    even_end: 2
    conventional_wagons: 39
    speed_kmh: 15
    hazards:
      - {kind: clearance, clause: 22, text: {et: "hoone katus ja veemaja sein ulatuvad gabariiti", en: "a building's roof and the water house's wall stand within the gauge", ru: "крыша здания и стена водокачки входят в габарит"}}
    note: {et: "Piirdetulpade vahel 788 m; kasulik pikkus on fooride B3 ja M4 vahel.", en: "788 m between the fouling posts; the useful length lies between signals B3 and M4.", ru: "Между предельными столбиками 788 м; полезная длина между светофорами B3 и M4."}
  - {id: 12, purpose: {et: "Väljatõmbetee", en: "Headshunt", ru: "Вытяжной путь"}, uses: [locomotives], length_m: 142, odd_end: buffer, even_end: 10, conventional_wagons: 10, speed_kmh: 15}
  - {id: 9, purpose: &loading {et: "Laadimistee", en: "Loading track", ru: "Погрузочно-выгрузочный путь"}, uses: [loading], length_m: 274, odd_end: buffer, even_end: 18, conventional_wagons: 20, speed_kmh: 15}
  - {id: 8, purpose: *loading, uses: [loading], length_m: 162, odd_end: buffer, even_end: 32, conventional_wagons: 11, speed_kmh: 15}
  - {id: 7, purpose: &standing {et: "Vagunite seisutee", en: "Standing track", ru: "Путь отстоя вагонов"}, uses: [standing], length_m: 212, odd_end: buffer, even_end: 17, conventional_wagons: 15, speed_kmh: 15}
  - {id: 19, purpose: *loading, uses: [loading], length_m: 274, odd_end: buffer, even_end: 19, conventional_wagons: 19, speed_kmh: 15}
  - {id: 20, purpose: *standing, uses: [standing], length_m: 98, odd_end: buffer, even_end: 21, conventional_wagons: 7, speed_kmh: 15}
  - id: 17
    purpose: {et: "Ühendustee harutee piirini", en: "Connecting track to the siding's boundary", ru: "Соединительный путь до границы подъездного пути"}
    uses: [connecting]
    length_m: 177
    even_end: 21
    conventional_wagons: 12
    speed_kmh: 15
    hazards:
      - {kind: clearance, clause: 22, text: {et: "naftabaasi harutee väravas ei tohi vaguni astmel seista", en: "nobody may ride on a wagon's step through the oil depot's gate", ru: "в воротах нефтебазы нельзя находиться на подножке вагона"}}

switches:
  - {id: 1, operation: central}
  - {id: 2, operation: central}
  - {id: 3, operation: central}
  - {id: 4, operation: central}
  - {id: VV, operation: central}
  - {id: 10, operation: hand, normal_position: {et: "pöörme 18 poole", en: "toward switch 18", ru: "на стрелку 18"}}
  - {id: 18, operation: hand, normal_position: {et: "pöörme 32 poole", en: "toward switch 32", ru: "на стрелку 32"}}
  - {id: 32, operation: hand, normal_position: {et: "pöörme 17 poole", en: "toward switch 17", ru: "на стрелку 17"}}
  - {id: 17, operation: hand, normal_position: {et: "pöörme 19 poole", en: "toward switch 19", ru: "на стрелку 19"}}
  - {id: 19, operation: hand, normal_position: {et: "pöörme 21 poole (4.3) või teele 19 (4.4)", en: "toward switch 21 (4.3) or track 19 (4.4)", ru: "на стрелку 21 (4.3) или на путь 19 (4.4)"}}
  - {id: 21, operation: hand, normal_position: {et: "teele 17 (4.3) või teele 20 (4.4)", en: "toward track 17 (4.3) or track 20 (4.4)", ru: "на путь 17 (4.3) или на путь 20 (4.4)"}}

wagons:
  usual_length_m: 14
  conventional_length_m: 14
  approval_marks: [out_of_gauge]
  barrier_wagons: 3
  leaking_barrier_wagons: 4
  barrier_classes: [1]

securing:
  shoe_prefix: V-
  strong_wind_ms: 15
  wind_shoes: 2
  racks:
    - {id: building, shoes: 12, name: {et: "Jaamahoone", en: "Station building", ru: "Здание станции"}}
  # Section 20. Each figure holds for a full track.
  norms:
    - tracks: [I, 3]
      clauses: [20]
      odd: {shoes: 1}
      even: {shoes: 1}
    - tracks: [2, IA]
      clauses: [20]
      odd: {shoes: 2}
      even: {shoes: 2}
    - tracks: [7, 8, 9, 12, 17, 19, 20]
      clauses: [20]
      even: {shoes: 1}

contacts:
  - {id: officer, kind: own, email: jaamakorraldaja@viljandi.example, name: {et: "Viljandi liikluskorraldaja", en: "Viljandi traffic controller", ru: "Дежурный по станции Viljandi"}}
  - {id: dispatcher, kind: other, name: {et: "Rongidispetšer Türil; tema kutsub päästerongi", en: "Train dispatcher at Türi, who calls the rescue train", ru: "Поездной диспетчер в Türi; вызывает восстановительный поезд"}}
  - {id: emergency, kind: other, phone: 112, name: {et: "Pääste, kiirabi ja politsei", en: "Rescue, ambulance and police", ru: "Спасатели, скорая помощь и полиция"}}
  - {id: carrier, kind: carrier, email: tellimused@vedaja.example, name: {et: "Vedaja", en: "The carrier", ru: "Перевозчик"}}
  - {id: depot, kind: railway, switches: [21], via: 17, name: Viljandi Naftabaas}
