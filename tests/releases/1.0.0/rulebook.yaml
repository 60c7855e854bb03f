# The Termoil terminal's siding at Maardu, after its boundary crossing and shunting procedure of 2021.
# Figures and clause numbers are the document's. The wording is this project's own; replace it with your approved text.
format: 1
name: Termoil
description:
  et: "Naftaterminali harutee Maardu jaama juures."
  en: "An oil terminal's siding off Maardu station."
  ru: "Подъездной путь нефтяного терминала у станции Маарду."
language: et
time_zone: Europe/Tallinn
sides:
  odd: {et: "Maardu pool", en: "Maardu side", ru: "сторона Маарду"}
  even: {et: "kaugem pool", en: "far side", ru: "дальняя сторона"}

zones:
  - {id: first, name: {et: "Teed 1A ja 1–3, II ühendustee kaudu foorini M47", en: "Tracks 1A and 1–3, by connecting track II to signal M47", ru: "Пути 1A и 1–3, по соединительному пути II до светофора M47"}}
  - {id: second, name: {et: "Teed 6–7, 11–14 ja 17–18, I ühendustee kaudu foorini M35", en: "Tracks 6–7, 11–14 and 17–18, by connecting track I to signal M35", ru: "Пути 6–7, 11–14 и 17–18, по соединительному пути I до светофора M35"}}

tracks:
  - id: I
    purpose: &connecting {et: "Ühendustee", en: "Connecting track", ru: "Соединительный путь"}
    uses: [connecting]
    length_m: 506
    even_end: 218/218A
    conventional_wagons: 36
    physical_wagons: 42
    zone: second
    speed_kmh: 25
    standing: false
    standing_clause: 3.6
    stop_before: 200
    note:
      et: "Pöörmeni 218/218A on 768 m (54 tingvagunit, 64 tsisterni)."
      en: "To switch 218/218A it is 768 m (54 conventional wagons, 64 tanks)."
      ru: "До стрелки 218/218A — 768 м (54 условных вагона, 64 цистерны)."
  - id: II
    purpose: *connecting
    uses: [connecting]
    length_m: 506
    even_end: 201/201A
    conventional_wagons: 36
    physical_wagons: 42
    zone: first
    speed_kmh: 25
    standing: false
    standing_clause: 3.6
    stop_before: 201/201A
  - id: 1A
    purpose: &holding {et: "Väljapanekutee", en: "Holding track", ru: "Выставочный путь"}
    uses: [reception, dispatch]
    length_m: 596
    odd_end: 202A
    even_end: 215
    conventional_wagons: 42
    physical_wagons: 49
    zone: first
    speed_kmh: 15
    hazards:
      - kind: crossing
        clause: 4.1.2
        text:
          et: "läbisõit PK 14+97.09: kuni 5 km/h, helisignaal, peata autod"
          en: "crossing at PK 14+97.09: 5 km/h, sound the horn, stop road traffic"
          ru: "переезд на ПК 14+97.09: 5 км/ч, подать сигнал, остановить автотранспорт"
  - id: 1
    purpose: *holding
    uses: [reception, dispatch]
    length_m: 598
    odd_end: 202
    even_end: 215
    conventional_wagons: 42
    physical_wagons: 49
    zone: first
    speed_kmh: 15
    hazards:
      - kind: crossing
        clause: 4.1.2
        text:
          et: "läbisõit PK 15+00.66: kuni 5 km/h, helisignaal, peata autod"
          en: "crossing at PK 15+00.66: 5 km/h, sound the horn, stop road traffic"
          ru: "переезд на ПК 15+00.66: 5 км/ч, подать сигнал, остановить автотранспорт"
  - id: 2
    purpose: *holding
    uses: [reception, dispatch]
    length_m: 528
    odd_end: 203
    even_end: 219
    conventional_wagons: 37
    physical_wagons: 44
    zone: first
    speed_kmh: 15
  - id: 3
    purpose: *holding
    uses: [reception, dispatch]
    length_m: 367
    odd_end: 208
    even_end: 214
    conventional_wagons: 26
    physical_wagons: 30
    zone: first
    speed_kmh: 15
  - id: 4
    purpose: &loading {et: "Laadimistee", en: "Loading track", ru: "Сливо-наливной путь"}
    uses: [loading]
    length_m: 523
    odd_end: 217
    even_end: buffer
    conventional_wagons: 37
    physical_wagons: 43
    front_wagons: 38
    speed_kmh: 5
    hazards:
      - kind: crossing
        clause: 4.1.2
        text:
          et: "läbisõit PK 15+11.33: kuni 5 km/h, helisignaal, peata autod"
          en: "crossing at PK 15+11.33: 5 km/h, sound the horn, stop road traffic"
          ru: "переезд на ПК 15+11.33: 5 км/ч, подать сигнал, остановить автотранспорт"
      - kind: clearance
        clause: 4.2.1
        text:
          et: "estakaad 2200 mm teljest (norm 2450): ära sõida sellel küljel"
          en: "unloading trestle 2200 mm from the centre line (norm 2450): do not ride on that side"
          ru: "эстакада в 2200 мм от оси пути (норма 2450): не ехать с этой стороны"
  - id: 5
    purpose: *loading
    uses: [loading]
    length_m: 556
    odd_end: 222
    even_end: buffer
    conventional_wagons: 39
    physical_wagons: 46
    front_wagons: 38
    speed_kmh: 5
    hazards:
      - kind: crossing
        clause: 4.1.2
        text:
          et: "läbisõit PK 15+11.65: kuni 5 km/h, helisignaal, peata autod"
          en: "crossing at PK 15+11.65: 5 km/h, sound the horn, stop road traffic"
          ru: "переезд на ПК 15+11.65: 5 км/ч, подать сигнал, остановить автотранспорт"
      - kind: clearance
        clause: 4.2.1
        text:
          et: "estakaad 2210 mm teljest (norm 2450): ära sõida sellel küljel"
          en: "unloading trestle 2210 mm from the centre line (norm 2450): do not ride on that side"
          ru: "эстакада в 2210 мм от оси пути (норма 2450): не ехать с этой стороны"
  - id: 6
    purpose: *loading
    uses: [loading]
    length_m: 1219
    odd_end: 204
    even_end: 241
    conventional_wagons: 87
    physical_wagons: 101
    front_wagons: 66
    zone: second
    speed_kmh: 15
    hazards:
      - &front {kind: other, clause: 1.6, text: {et: "laadimisfrondil kuni 5 km/h", en: "5 km/h at the loading front", ru: "на фронте слива не более 5 км/ч"}}
  - id: 7
    purpose: *loading
    uses: [loading]
    length_m: 1136
    odd_end: 205
    even_end: 239
    conventional_wagons: 81
    physical_wagons: 94
    front_wagons: 66
    zone: second
    speed_kmh: 15
    hazards:
      - *front
      - kind: crossing
        clause: 4.1.2
        text:
          et: "läbisõit PK 15+21.24: kuni 5 km/h, helisignaal, peata autod"
          en: "crossing at PK 15+21.24: 5 km/h, sound the horn, stop road traffic"
          ru: "переезд на ПК 15+21.24: 5 км/ч, подать сигнал, остановить автотранспорт"
      - &between {kind: crossing, clause: 4.1.2, text: {et: "läbisõit PK 18+85.15 (220–221): kuni 5 km/h, helisignaal, peata autod", en: "crossing at PK 18+85.15 (220–221): 5 km/h, sound the horn, stop road traffic", ru: "переезд на ПК 18+85.15 (220–221): 5 км/ч, подать сигнал, остановить автотранспорт"}}
  - id: 7a
    purpose: *loading
    uses: [loading]
    length_m: 706
    odd_end: 205
    even_end: 221
    conventional_wagons: 50
    physical_wagons: 58
    front_wagons: 30
    part_of: 7
  - id: 7b
    purpose: *loading
    uses: [loading]
    length_m: 377
    odd_end: 221
    even_end: 239
    conventional_wagons: 26
    physical_wagons: 31
    front_wagons: 30
    part_of: 7
  - id: 11
    purpose: &reception {et: "Vastuvõtu-saatetee", en: "Reception and dispatch track", ru: "Приёмо-отправочный путь"}
    uses: [reception, dispatch]
    length_m: 1025
    odd_end: 206
    even_end: 228
    conventional_wagons: 73
    physical_wagons: 85
    zone: second
    speed_kmh: 15
    hazards:
      - kind: crossing
        clause: 4.1.2
        text:
          et: "läbisõit PK 16+73.58: kuni 5 km/h, helisignaal, peata autod"
          en: "crossing at PK 16+73.58: 5 km/h, sound the horn, stop road traffic"
          ru: "переезд на ПК 16+73.58: 5 км/ч, подать сигнал, остановить автотранспорт"
      - *between
  - id: 11a
    purpose: *reception
    uses: [reception, dispatch]
    length_m: 591
    odd_end: 206
    even_end: 220
    conventional_wagons: 42
    physical_wagons: 49
    part_of: 11
  - id: 11b
    purpose: *reception
    uses: [reception, dispatch]
    length_m: 382
    odd_end: 220
    even_end: 228
    conventional_wagons: 27
    physical_wagons: 32
    part_of: 11
  - id: 12
    purpose: *reception
    uses: [reception, dispatch]
    length_m: 1015
    odd_end: 210
    even_end: 230
    conventional_wagons: 72
    physical_wagons: 84
    zone: second
    speed_kmh: 15
    hazards:
      - kind: clearance
        clause: 4.2.1
        text:
          et: "estakaadi vundament 13. tee pool 2050 mm teljest (norm 2450): ära sõida sellel küljel"
          en: "trestle footing toward track 13 2050 mm from the centre line (norm 2450): do not ride on that side"
          ru: "фундамент эстакады со стороны пути 13 в 2050 мм от оси пути (норма 2450): не ехать с этой стороны"
  - id: 13
    purpose: *reception
    uses: [reception, dispatch]
    length_m: 966
    odd_end: 211
    even_end: 232
    conventional_wagons: 69
    physical_wagons: 80
    zone: second
    speed_kmh: 15
    hazards:
      - kind: clearance
        clause: 4.2.1
        text:
          et: "estakaadi vundament 12. tee pool 2320 mm teljest (norm 2450): ära sõida sellel küljel"
          en: "trestle footing toward track 12 2320 mm from the centre line (norm 2450): do not ride on that side"
          ru: "фундамент эстакады со стороны пути 12 в 2320 мм от оси пути (норма 2450): не ехать с этой стороны"
  - id: 14
    purpose: *reception
    uses: [reception, dispatch]
    length_m: 911
    odd_end: 212
    even_end: 234
    conventional_wagons: 65
    physical_wagons: 75
    zone: second
    speed_kmh: 15
  - id: 17
    purpose: *reception
    uses: [reception, dispatch]
    length_m: 875
    odd_end: 213
    even_end: 236
    conventional_wagons: 62
    physical_wagons: 72
    zone: second
    speed_kmh: 15
  - id: 18
    purpose: *reception
    uses: [reception, dispatch]
    length_m: 900
    odd_end: 213
    even_end: 237
    conventional_wagons: 64
    physical_wagons: 75
    zone: second
    speed_kmh: 15
    hazards:
      - kind: clearance
        clause: 4.2.1
        text:
          et: "estakaadi vundament teepeenral 2160 mm teljest (norm 2450): ära sõida sellel küljel"
          en: "trestle footing on the shoulder 2160 mm from the centre line (norm 2450): do not ride on that side"
          ru: "фундамент эстакады на обочине в 2160 мм от оси пути (норма 2450): не ехать с этой стороны"
  - id: 10
    purpose: &stabling {et: "Vedurite seisutee", en: "Locomotive siding", ru: "Путь стоянки локомотивов"}
    uses: [locomotives]
    length_m: 114
    odd_end: 214
    even_end: buffer
    standing: false
    standing_clause: 3.15
  - id: 8
    purpose: &stub {et: "Umbtee veduri ümbersõiduks", en: "Run-round stub", ru: "Тупик для обгона локомотива"}
    uses: [locomotives]
    length_m: 47
    odd_end: 241
    even_end: buffer
    standing: false
    standing_clause: 3.15
  - id: 19
    purpose: *stub
    uses: [locomotives]
    length_m: 52
    odd_end: 237
    even_end: buffer
    standing: false
    standing_clause: 3.15
  - id: 20
    purpose: *stub
    uses: [locomotives]
    length_m: 51
    odd_end: 235
    even_end: buffer
    standing: false
    standing_clause: 3.15
  - id: 21
    purpose: *stub
    uses: [locomotives]
    length_m: 51
    odd_end: 233
    even_end: buffer
    standing: false
    standing_clause: 3.15
  - id: 22
    purpose: *stub
    uses: [locomotives]
    length_m: 51
    odd_end: 231
    even_end: buffer
    standing: false
    standing_clause: 3.15
  - id: 23
    purpose: *stub
    uses: [locomotives]
    length_m: 51
    odd_end: 229
    even_end: buffer
    standing: false
    standing_clause: 3.15
  - id: 25
    purpose: &through {et: "Läbisõidutee", en: "Through track", ru: "Ходовой путь"}
    uses: [through]
    length_m: 65
    odd_end: 214
    even_end: 219
    conventional_wagons: 4
    physical_wagons: 5
    speed_kmh: 15

switches:
  - {id: 200, operation: hand}
  - {id: 201/201A, operation: hand}
  - {id: 202, operation: hand}
  - {id: 202A, operation: hand}
  - {id: 203, operation: hand}
  - {id: 204, operation: hand}
  - {id: 205, operation: hand}
  - {id: 206, operation: hand}
  - {id: 208, operation: hand}
  - {id: 209, operation: hand}
  - {id: 210, operation: hand}
  - {id: 211, operation: hand}
  - {id: 212, operation: hand}
  - {id: 213, operation: hand}
  - {id: 214, operation: hand}
  - {id: 215, operation: hand}
  - {id: 217, operation: hand}
  - {id: 218/218A, operation: hand}
  - {id: 219, operation: hand}
  - {id: 220, operation: hand}
  - {id: 221, operation: hand}
  - {id: 222, operation: hand}
  - {id: 228, operation: hand}
  - {id: 229, operation: hand}
  - {id: 230, operation: hand}
  - {id: 231, operation: hand}
  - {id: 232, operation: hand}
  - {id: 233, operation: hand}
  - {id: 234, operation: hand}
  - {id: 235, operation: hand}
  - {id: 236, operation: hand}
  - {id: 237, operation: hand}
  - {id: 239, operation: hand}
  - {id: 241, operation: hand}

wagons:
  usual_length_m: 12
  usual_axles: 4
  usual_danger_class: 3
  conventional_length_m: 14
  max_axle_load_t: 32
  refused_marks: [transporter, coupled_transporter]
  approval_marks: [out_of_gauge, heavy]
  barrier_wagons: 3
  barrier_classes: [1, 2]

locomotives:
  - {name: TEM2U, length_m: 16.9, weight_norm_t: 1400, length_norm: 50-55}
  - {name: TEM2UM, length_m: 16.9, weight_norm_t: 1400, length_norm: 50-55}
  - {name: TEM18, length_m: 16.9, weight_norm_t: 1342, length_norm: 50-53}
  - {name: ČME3, aliases: [CHME3, TŠME3], length_m: 17.3, weight_norm_t: 1530, length_norm: 55-60}
  - {name: TEM TMH, aliases: [ТЭМ ТМХ], length_m: 16.9, weight_norm_t: 1530, length_norm: 55-60}
  - {name: DF7G-E, length_m: 19.5, weight_norm_t: 1700, length_norm: 60-66}
  - {name: C30-M, length_m: 20.4, weight_norm_t: 1700, length_norm: 60-66}
  - {name: C36-7i, weight_norm_t: 3100}
  - {name: C30-7Ai, weight_norm_t: 3100}
  - {name: TGM23B, length_m: 8.9}
  - {name: TEM7, length_m: 19}

securing:
  shoe_prefix: TO-
  strong_wind_ms: 15
  wind_shoes: 2
  racks:
    - {id: 1A-3, shoes: 46, tracks: [1A, 1, 2, 3], name: {et: "Teede 1A ja 1–3 vahel", en: "Between tracks 1A and 1–3", ru: "Между путями 1A и 1–3"}}
    - {id: 4-5, shoes: 5, tracks: [4, 5], name: {et: "Teede 4 ja 5 estakaad", en: "Trestle of tracks 4 and 5", ru: "Эстакада путей 4 и 5"}}
    - {id: 6-7, shoes: 11, tracks: [6, 7], name: {et: "Teede 6 ja 7 estakaad", en: "Trestle of tracks 6 and 7", ru: "Эстакада путей 6 и 7"}}
    - {id: 11-14, shoes: 17, tracks: [11, 12, 13, 14], name: {et: "Teed 11–14, pöörmed 210–212", en: "Tracks 11–14, switches 210–212", ru: "Пути 11–14, стрелки 210–212"}}
    - {id: 17-18, shoes: 8, tracks: [17, 18], name: {et: "Teed 17–18, pööre 213", en: "Tracks 17–18, switch 213", ru: "Пути 17–18, стрелка 213"}}
    - {id: 25, shoes: 2, tracks: [25], name: {et: "Tee 25, pööre 219", en: "Track 25, switch 219", ru: "Путь 25, стрелка 219"}}
  # Annex 3, as shoes: axles. The single shoe at the other end is that of its note 1.
  norms:
    - tracks: [1A]
      clauses: [3.15]
      gradient: 3.14
      even:
        loaded: {1: 4-32, 2: 36-68, 3: 72-104, 4: 108-140, 5: 144-172, 6: 176-208, 7: 212-216}
        empty: {1: 4-12, 2: 16-28, 3: 32-44, 4: 48-56, 5: 60-72, 6: 76-88, 7: 92-100, 8: 104-116, 9: 120-132, 10: 136-144, 11: 148-160, 12: 164-176, 13: 180-188, 14: 192-204, 15: 208-216}
      odd: {shoes: 1}
    - tracks: [1]
      clauses: [3.15]
      gradient: 2.49
      even:
        loaded: {1: 4-40, 2: 44-84, 3: 88-126, 4: 130-168, 5: 172-196}
        empty: {1: 4-16, 2: 20-36, 3: 40-52, 4: 56-72, 5: 76-88, 6: 92-108, 7: 112-124, 8: 128-144, 9: 148-164, 10: 168-180, 11: 184-196}
      odd: {shoes: 1}
    - tracks: [2]
      clauses: [3.15]
      gradient: 2.48
      even:
        loaded: {1: 4-40, 2: 44-84, 3: 88-124, 4: 128-168, 5: 172-176}
        empty: {1: 4-16, 2: 20-36, 3: 40-52, 4: 56-72, 5: 76-88, 6: 92-108, 7: 112-128, 8: 132-144, 9: 148-164, 10: 168-176}
      odd: {shoes: 1}
    - tracks: [3]
      clauses: [3.15]
      gradient: 2.23
      even:
        loaded: {1: 4-44, 2: 48-92, 3: 96-120}
        empty: {1: 4-20, 2: 24-40, 3: 44-60, 4: 64-80, 5: 84-100, 6: 104-120}
      odd: {shoes: 1}
    - tracks: [4]
      clauses: [3.15, 3.4]
      gradient: 0
      always_empty: true
      odd:
        loaded: {1: 4-172}
        empty: {1: 4-172}
      even: {shoes: 1}
    - tracks: [5]
      clauses: [3.15, 3.4]
      gradient: 0.13
      always_empty: true
      even:
        loaded: {1: 4-164, 2: 168-184}
        empty: {1: 4-128, 2: 132-184}
      odd: {shoes: 1}
    - tracks: [6]
      clauses: [3.15, 3.4]
      gradient: 0.31
      always_empty: true
      even:
        loaded: {1: 4-136, 2: 140-272, 3: 276-404}
        empty: {1: 4-88, 2: 92-176, 3: 180-264, 4: 268-356, 5: 360-404}
      odd: {shoes: 1}
    - tracks: [7]
      clauses: [3.15, 3.4]
      gradient: 0.21
      always_empty: true
      even:
        loaded: {1: 4-152, 2: 156-304, 3: 308-376}
        empty: {1: 4-108, 2: 112-216, 3: 220-324, 4: 328-376}
      odd: {shoes: 1}
    - tracks: [11]
      clauses: [3.15]
      gradient: 0.19
      even:
        loaded: {1: 4-152, 2: 156-308, 3: 312-340}
        empty: {1: 4-112, 2: 116-224, 3: 228-340}
      odd: {shoes: 1}
    - tracks: [12]
      clauses: [3.15]
      gradient: 0.22
      even:
        loaded: {1: 4-148, 2: 152-300, 3: 304-336}
        empty: {1: 4-104, 2: 108-212, 3: 216-316, 4: 320-336}
      odd: {shoes: 1}
    - tracks: [13]
      clauses: [3.15]
      gradient: 0.13
      even:
        loaded: {1: 4-164, 2: 168-320}
        empty: {1: 4-128, 2: 132-260, 3: 264-320}
      odd: {shoes: 1}
    - tracks: [14]
      clauses: [3.15]
      gradient: 0.21
      even:
        loaded: {1: 4-152, 2: 156-300}
        empty: {1: 4-108, 2: 112-216, 3: 220-300}
      odd: {shoes: 1}
    - tracks: [17]
      clauses: [3.15]
      gradient: 0.17
      even:
        loaded: {1: 4-156, 2: 160-288}
        empty: {1: 4-116, 2: 120-236, 3: 240-288}
      odd: {shoes: 1}
    - tracks: [18]
      clauses: [3.15]
      gradient: 0.23
      even:
        loaded: {1: 4-148, 2: 152-296, 3: 300}
        empty: {1: 4-104, 2: 108-208, 3: 212-300}
      odd: {shoes: 1}
    - tracks: [25]
      clauses: [3.15]
      gradient: 0.79
      even:
        loaded: {1: 4-20}
        empty: {1: 4-20}
      odd: {shoes: 1}

contacts:
  - {id: dispatcher, kind: own, email: dispetser@termoil.example, name: {et: "Harutee dispetšer", en: "Siding dispatcher", ru: "Диспетчер подъездного пути"}}
  - {id: maardu, kind: station, email: jaamakorraldaja@maardu.example, name: {et: "Maardu jaamakorraldaja", en: "Maardu station officer", ru: "Дежурный по станции Маарду"}}
  - {id: carrier, kind: carrier, email: tellimused@vedaja.example, name: {et: "Vedaja", en: "The carrier", ru: "Перевозчик"}}
  - {id: abemi, kind: railway, email: raudtee@abemi.example, switches: [209, 218/218A], name: ABEMI Laotenused}
  - {id: estma, kind: railway, email: raudtee@estma.example, switches: [209, 218/218A], name: Estma Terminaal}
  - {id: exmet, kind: railway, email: raudtee@exmet.example, switches: [202A], via: 1A, name: Exmet}

speakers:
  dispatcher: {et: "Dispetšer", en: "Dispatcher", ru: "Диспетчер"}
  station: {et: "Maardu jaamakorraldaja", en: "Maardu station officer", ru: "Дежурный по станции Маарду"}
  crew: {et: "Manöövrijuht", en: "Shunting master", ru: "Руководитель манёвров"}
  siding_crew: {et: "Haruteel töötav manöövrijuht", en: "Shunting master on the siding", ru: "Руководитель манёвров на подъездном пути"}
  operator: {et: "Vanemoperaator", en: "Senior operator", ru: "Старший оператор"}

protocols:
  - id: reception
    title: {et: "Vastuvõtt", en: "Reception", ru: "Приём"}
    steps:
      - id: announce
        title: {et: "Lepi koosseis Maarduga kokku", en: "Agree the consist with Maardu", ru: "Согласуйте состав с Маарду"}
        kind: permission
        clause: 2.23.1
        speaker: dispatcher
        listener: station
        phrase: "Kokku lepitud: vedur {locomotive}, vaguneid {wagon_count}, pikkus {length} m, väljub kell {time} mööda {line} ühendusteed."
        fields: [delivery, locomotives, wagons, loaded_count, empty_count, load, line, time, carrier, propelled, bound_for, painted_so]
        rules: [admitted, loads]
        shows: [consist]
      - id: track
        title: {et: "Vali vastuvõtutee", en: "Choose the track", ru: "Выберите путь приёма"}
        kind: permission
        clause: 2.24.5
        fields: [reception_track, crossing]
        rules: [fit_for_reception]
        shows: [consist]
        back_to: announce
      - id: stop_shunting
        title: {et: "Peata manöövritöö paaritus kõrikus", en: "Stop shunting in the odd throat", ru: "Прекратите манёвры в нечётной горловине"}
        kind: permission
        clause: 2.23.2
        when: [others_on_site]
        speaker: dispatcher
        listener: siding_crew
        phrase: "Lõpetage manöövritöö paaritus kõrikus. Võtan Maardust koosseisu teele {track}."
        reply: "Manöövritöö on lõpetatud. Koosseis tuleb teele {read_back}."
        fields: [read_back]
        rules: [throat_free, read_back_matches]
      - id: no_shunting
        title:
          et: "Veendu, et paaritus kõrikus ei liigu miski"
          en: "Make sure that nothing moves in the odd throat"
          ru: "Убедитесь, что в нечётной горловине нет движения"
        kind: permission
        clause: 2.22
        when: [not_others_on_site]
        rules: [throat_free]
      - id: radio
        title: {et: "Kontrolli raadiosidet ja teata tee", en: "Check the radio and give the track", ru: "Проверьте радиосвязь и назовите путь"}
        kind: permission
        clause: 2.24.1
        speaker: dispatcher
        listener: crew
        phrase: "Vedur {locomotive}, siin harutee dispetšer, kuidas kuulete? Võtan teid teele {track}."
        reply: "Kuulen hästi. Sõidame teele {read_back}."
        fields: [read_back]
        rules: [read_back_matches]
      - id: consent
        title: {et: "Anna nõusolek vastuvõtuks", en: "Give consent to receive", ru: "Дайте согласие на приём"}
        kind: permission
        clause: 2.23.5
        speaker: dispatcher
        listener: station
        phrase: "Harutee on valmis. Võtan koosseisu vastu {line} ühendusteelt teele {track}, kuni kella {until}. Dispetšer {dispatcher}."
        confirm: &readiness
          - {et: "Harutee on tehniliselt korras", en: "The siding is in working order", ru: "Подъездной путь исправен"}
          - {et: "Gabariidid on vabad", en: "Clearances are free", ru: "Габариты свободны"}
          - {et: "Teed on pimedal ajal valgustatud", en: "The tracks are lit if it is dark", ru: "В тёмное время пути освещены"}
          - {et: "Vagunid on kinnitatud, väravad avatud ja kinnitatud", en: "Wagons are secured; gates are open and fastened", ru: "Вагоны закреплены, ворота открыты и зафиксированы"}
          - {et: "Inimesed ja masinad on teedest eemal", en: "People and machines are clear of the tracks", ru: "Люди и техника удалены от путей"}
          - {et: "Laadimistööd on lõpetatud", en: "Loading work has ended", ru: "Грузовые операции закончены"}
          - {et: "Läbisõidud on vabad ja liiklus neil peatatud", en: "The crossings are clear and their traffic stopped", ru: "Переезды свободны, движение по ним остановлено"}
        fields: [means, valid_until, taken_by]
        rules: [admitted, loads, fit_for_reception, statements_true]
        effects: [reserve_tracks, reserve_throat, give_consent]
        back_to: track
      - id: crew_checks
        title: {et: "Meeskonna kontrollid Maardus", en: "The crew's checks at Maardu", ru: "Проверки бригады в Маарду"}
        clause: 2.24.2
        when: [has_wagons]
        speaker: crew
        listener: dispatcher
        phrase: "Vagunid on üle vaadatud, pidurite lühiproov tehtud, pidurkingad ära võetud."
        confirm:
          - {et: "Vagunid on üle vaadatud", en: "The wagons are inspected", ru: "Вагоны осмотрены"}
          - {et: "Pidurite lühiproov on tehtud", en: "The short brake test is done", ru: "Сокращённое опробование тормозов выполнено"}
          - {et: "Pidurkingad on ära võetud", en: "The shoes are off", ru: "Башмаки сняты"}
        watch: &notice_holds [statements_true, track_still_clear, consent_stands]
        again: [consent]
      - id: station_permission
        title: {et: "Maardu lubab väljuda", en: "Maardu permits the departure", ru: "Маарду разрешает отправление"}
        clause: 2.23.4
        speaker: station
        listener: crew
        phrase: "Vedur {locomotive}, luban sõita haruteele mööda {line} ühendusteed. Minge üle harutee kanalile 154,45 MHz."
        effects: [set_off]
        watch: *notice_holds
        again: [consent]
      - id: stop
        title:
          et: "Koosseis peatub sissesõidupöörme ees"
          en: "The consist stops before the entry switch"
          ru: "Состав остановился перед входной стрелкой"
        clause: 2.24.3
        speaker: crew
        listener: dispatcher
        phrase: "Seisame pöörangu {stop_before} ees."
        watch: *notice_holds
        again: [consent]
      - id: route
        title:
          et: "Anna korraldus matk valmistada ja sisse sõita"
          en: "Order the route and the entry"
          ru: "Прикажите приготовить маршрут и въезжать"
        kind: permission
        clause: 2.21
        speaker: dispatcher
        listener: crew
        phrase: "Valmistage matk teele {track} ja sõitke sisse, kiirus kuni {speed} km/h, läbisõidul kuni 5 km/h."
        rules: [statements_true, track_still_clear, throat_free]
        watch: &entry_holds [statements_true, track_still_clear]
        shows: [briefing]
        again: [consent]
      - id: arrival
        title: {et: "Koosseis on saabunud", en: "The consist has arrived", ru: "Состав прибыл"}
        clause: 2.24.7
        speaker: crew
        listener: dispatcher
        phrase: "Oleme teel {track} piirdetulpade vahel. Kõrik on vaba."
        watch: *entry_holds
        effects: [arrive, release_throat, spend_consent]
      - &secure
        id: secure
        title: {et: "Kinnita vagunid", en: "Secure the wagons", ru: "Закрепите вагоны"}
        clause: 3.9
        when: [uncouples]
        speaker: dispatcher
        listener: crew
        phrase: "Kinnitage vagunid teel {track}. Pidurkingi: {shoes_to_place}."
        reply: "Teel {track} on pandud: {shoes_placed}."
        fields: [odd_shoes, even_shoes]
        effects: [place_shoes]
        shows: [securing_norm]
      - &uncouple
        id: uncouple
        title: {et: "Luba vedur lahti haakida", en: "Permit uncoupling", ru: "Разрешите отцепку"}
        kind: permission
        clause: 3.1
        when: [uncouples]
        speaker: dispatcher
        listener: crew
        phrase: "Vagunid teel {track} on kinnitatud. Luban veduri lahti haakida."
        effects: [uncouple]
        shows: [securing_norm]
        again: [secure]

  - id: shunting
    title: {et: "Manööver", en: "Shunting", ru: "Манёвры"}
    steps:
      - id: plan
        title: {et: "Kavanda manööver", en: "Plan the move", ru: "Спланируйте передвижение"}
        kind: permission
        clause: 2.14
        speaker: dispatcher
        listener: crew
        phrase: "Vedur {locomotive}, tööplaan: teelt {source} teele {track}, vaguneid {wagon_count}."
        fields: [locomotive, source, count, side, track, entry, join, crossing, keep_coupled, work_order]
        rules: [wagons_in_place, not_sorted, loads, zones, route_open, fit_for_shunting]
        effects: [reserve_tracks, engage_locomotive, order_work]
        shows: [consist]
      - &front_step
        id: front
        title:
          et: "Vanemoperaator kinnitab, et front on valmis"
          en: "The senior operator confirms the front"
          ru: "Старший оператор подтверждает готовность фронта"
        kind: permission
        clause: 2.25.12
        when: [at_front]
        speaker: operator
        listener: dispatcher
        phrase: "Front on manöövriks valmis ja tõkkepuud avatud. Jälgin tööd. Vanemoperaator {person}."
        confirm:
          - {et: "Laadimine on lõpetatud", en: "Loading has ended", ru: "Грузовые операции закончены"}
          - {et: "Estakaadi ülemised ja alumised seadmed on eemale viidud", en: "The trestle's upper and lower fittings are swung clear", ru: "Верхние и нижние устройства эстакады отведены"}
          - {et: "Ülekäigusillad on üleval ja kinnitatud", en: "The gangways are raised and fastened", ru: "Переходные мостики подняты и закреплены"}
          - {et: "Tsisternide seadmed on sõiduasendis", en: "The tanks' fittings are in their travelling position", ru: "Устройства цистерн в транспортном положении"}
          - {et: "Kõik töötajad on alalt lahkunud", en: "Everyone has left the area", ru: "Все работники покинули зону"}
          - {et: "Liiklus läbisõitudel on peatatud", en: "Traffic on the crossings is stopped", ru: "Движение по переездам остановлено"}
          - {et: "Tõkkepuud on avatud", en: "The barriers are open", ru: "Шлагбаумы открыты"}
        fields: [person]
        effects: [confirm_front]
      - &approach
        id: approach
        title: {et: "Saada vedur vagunite juurde", en: "Send the locomotive to the wagons", ru: "Направьте локомотив к вагонам"}
        kind: permission
        clause: 2.25.11
        when: [needs_approach]
        speaker: dispatcher
        listener: crew
        phrase: "Vedur {locomotive}, sõitke teele {source} ({source_end}) ja haakige vagunite külge."
        fields: [crossing]
        rules: [wagons_in_place, approach_open, zones, fronts_ready]
        effects: [reserve_approach]
        again: [front]
      - &couple
        id: couple
        title: {et: "Vedur on külge haagitud", en: "The locomotive is coupled", ru: "Локомотив прицеплен"}
        clause: 2.25.8
        when: [has_wagons]
        speaker: crew
        listener: dispatcher
        phrase: "Vedur on teel {source} vagunite külge haagitud."
        effects: [couple, release_throat]
      - &brakes
        id: brakes
        title: {et: "Ülevaatus ja piduriproov", en: "Inspection and brake test", ru: "Осмотр и опробование тормозов"}
        clause: 2.7
        when: [has_wagons]
        speaker: crew
        listener: dispatcher
        phrase: "Vagunid on üle vaadatud, automaatpidurid sees ja proovitud."
        confirm:
          - {et: "Vagunid on üle vaadatud", en: "The wagons are inspected", ru: "Вагоны осмотрены"}
          - {et: "Automaatpidurid on sisse lülitatud ja proovitud", en: "The air brakes are on and tested", ru: "Автотормоза включены и опробованы"}
        effects: [test_brakes]
      - &secure_staying
        id: secure_staying
        title: {et: "Kinnita maha jäävad vagunid", en: "Secure the wagons that stay", ru: "Закрепите остающиеся вагоны"}
        clause: 3.3
        when: [leaves_wagons, short_of_shoes]
        speaker: dispatcher
        listener: crew
        phrase: "Teele {source} jääb vaguneid {staying_count}. Kinnitage need. Pidurkingi juurde: {shoes_to_place}."
        reply: "Teel {source} on pandud: {shoes_placed}."
        fields: [odd_shoes, even_shoes]
        effects: [place_shoes]
        shows: [securing_norm]
      - &part
        id: part
        title: {et: "Luba vagunid lahutada", en: "Permit parting the wagons", ru: "Разрешите расцепить вагоны"}
        kind: permission
        clause: 3.1
        when: [leaves_wagons]
        speaker: dispatcher
        listener: crew
        phrase: "Maha jäävad vagunid on kinnitatud. Haakige lahti vedurist lugedes {wagon_count}. vaguni tagant."
        effects: [part]
        shows: [securing_norm]
        again: [secure_staying, brakes]
      - &order_shoes_off
        id: order_shoes_off
        title: {et: "Käsi pidurkingad ära võtta", en: "Order the shoes off", ru: "Прикажите снять башмаки"}
        kind: permission
        clause: 2.25.9
        when: [shoes_under]
        speaker: dispatcher
        listener: crew
        phrase: "Teie vagunite all on pidurkingi {shoe_count}. Võtke need ära ja öelge numbrid."
        rules: [parted]
        effects: [order_shoes_off]
        again: [brakes]
      - &shoes_off
        id: shoes_off
        title: {et: "Pidurkingad on ära võetud", en: "The shoes are off", ru: "Башмаки сняты"}
        clause: 3.12
        when: [shoes_under]
        speaker: crew
        listener: dispatcher
        phrase: "Ära võetud: {shoes_removed}."
        fields: [removed_shoes, shoes_kept]
        effects: [remove_shoes]
      - id: destination
        title: {et: "Vali teine tee", en: "Choose another track", ru: "Выберите другой путь"}
        kind: permission
        clause: 2.14
        when: [only_going_back]
        speaker: dispatcher
        listener: crew
        phrase: "Plaan muutub: vedur {locomotive} sõidab teele {track}."
        fields: [track, entry, join, crossing]
        rules: [loads, zones, route_open, fit_for_shunting]
        effects: [redirect, reserve_tracks, order_work]
      - id: walk_out
        title:
          et: "Manöövrijuht kontrollib koosseisu frondil"
          en: "The shunting master checks the consist at the front"
          ru: "Руководитель манёвров проверяет состав на фронте"
        clause: 4.4
        when: [from_front, has_wagons]
        speaker: crew
        listener: dispatcher
        phrase: "Käisin estakaadi alguses ja koosseisu sabas. Takistusi ei ole."
      - id: walk_in
        title:
          et: "Manöövrijuht kontrollib, et front on vaba"
          en: "The shunting master checks that the front is clear"
          ru: "Руководитель манёвров проверяет свободность фронта"
        clause: 4.3
        when: [to_front]
        speaker: crew
        listener: dispatcher
        phrase: "Olen estakaadi lõpus. Tee {track} on liikumiseks vaba."
      - id: permit
        title: {et: "Luba liikuda", en: "Permit the move", ru: "Разрешите движение"}
        kind: permission
        clause: 2.25.11
        speaker: dispatcher
        listener: crew
        phrase: "Vedur {locomotive}, luban sõita teelt {source} teele {track}, tõugeteta, kiirus kuni {speed} km/h, frondil ja läbisõidul kuni 5 km/h."
        fields: [crossing]
        rules: [wagons_in_place, coupled_and_tested, parted, shoes_off, staying_secured, loads, zones, route_open, fit_for_shunting, fronts_ready]
        effects: [reserve_throat]
        shows: [briefing]
        again: [shoes_off, front]
        back_to: destination
      - id: moved
        title: {et: "Manööver on tehtud", en: "The move is made", ru: "Передвижение выполнено"}
        speaker: crew
        listener: dispatcher
        phrase: "Oleme teel {track} piirdetulpade vahel."
        watch: [shoes_off, route_open, room_on_track, fronts_idle]
        effects: [shunt, release_throat]
      - *secure
      - *uncouple

  - id: dispatch
    title: {et: "Ärasaatmine", en: "Dispatch", ru: "Отправление"}
    steps:
      - id: choose
        title: {et: "Vali ärasaadetavad vagunid", en: "Choose the wagons to send", ru: "Выберите отправляемые вагоны"}
        kind: permission
        clause: 2.25.1
        fields: [locomotive, source, count, weight_t, crossing, weight_norm_t, length_confirmed_by]
        rules: [wagons_in_place, fit_for_dispatch, not_sorted, traction, loads, zones]
        effects: [reserve_source, engage_locomotive]
        shows: [consist]
      - *front_step
      - *approach
      - *couple
      - *brakes
      - *secure_staying
      - *part
      - *order_shoes_off
      - *shoes_off
      - id: route
        title: {et: "Käsi ärasaatematk valmistada", en: "Order the departure route", ru: "Прикажите приготовить маршрут отправления"}
        kind: permission
        clause: 2.25.4
        speaker: dispatcher
        listener: crew
        phrase: "Valmistage matk teelt {source} {line} ühendusteele."
        fields: [line, crossing]
        rules: [wagons_in_place, coupled_and_tested, parted, shoes_off, staying_secured, zones, route_open]
        effects: [reserve_tracks, reserve_throat]
        again: [shoes_off]
      - id: route_ready
        title: {et: "Matk on valmis", en: "The route is ready", ru: "Маршрут готов"}
        clause: 2.25.6
        speaker: crew
        listener: dispatcher
        phrase: "Matk teelt {source} {line} ühendusteele on valmis. Oleme väljumiseks valmis."
      - id: agree
        title: {et: "Lepi väljumine Maarduga kokku", en: "Agree the departure with Maardu", ru: "Согласуйте отправление с Маарду"}
        clause: 2.25.5
        speaker: dispatcher
        listener: station
        phrase: "Vedur {locomotive}, vaguneid {wagon_count}, pikkus {length} m, väljub kell {time} mööda {line} ühendusteed. Kas lubate saata?"
        reply: "Luban saata. Jaamakorraldaja {person}."
        confirm:
          - {et: "Maardu lubab koosseisu saata", en: "Maardu permits sending the consist", ru: "Маарду разрешает отправить состав"}
        fields: [time, person]
        effects: [note_person]
        back_to: route
      - id: permit
        title: {et: "Luba väljuda", en: "Permit the departure", ru: "Разрешите отправление"}
        kind: permission
        clause: 2.25.6
        speaker: dispatcher
        listener: crew
        phrase: "Vedur {locomotive}, luban sõita Maardu jaama mööda {line} ühendusteed, haruteel kuni {speed} km/h. Minge üle jaama kanalile."
        rules: [wagons_in_place, coupled_and_tested, parted, shoes_off, shoes_returned, staying_secured, traction, loads, route_open, throat_free]
        shows: [briefing]
        again: [shoes_off]
        back_to: route
      - id: channel
        title: {et: "Meeskond vahetab raadiokanalit", en: "The crew changes the radio channel", ru: "Бригада переключает радиоканал"}
        clause: 2.6.2
        speaker: crew
        listener: station
        phrase: "Maardu, siin vedur {locomotive} kanalil 153,050 MHz. Kuidas kuulete?"
        watch: &way_out_holds [shoes_off, route_open]
      - id: departure
        title: {et: "Koosseis on väljunud", en: "The consist has left", ru: "Состав отправился"}
        clause: 2.25.13
        watch: *way_out_holds
        effects: [wagons_leave, locomotive_leaves]
      - &siding_clear
        id: clear
        title: {et: "Harutee on vaba", en: "The siding is clear", ru: "Подъездной путь свободен"}
        clause: 2.25.10
        speaker: crew
        listener: dispatcher
        phrase: "Oleme Maardu jaamas. Harutee on vaba."

  - id: passage_in
    title:
      et: "Läbisõit Maardust liituvale raudteele"
      en: "Passage from Maardu to a connected railway"
      ru: "Пропуск из Маарду на примыкающий путь"
    rare: true
    steps:
      - id: announce
        title: {et: "Lepi läbisõit kokku", en: "Agree the passage", ru: "Согласуйте пропуск"}
        kind: permission
        clause: 2.25.15
        fields: &passage_fields [railway, locomotives, wagons, loaded_count, empty_count, load, line, time, crossing, propelled, painted_so]
        rules: &passage_rules [admitted, loads, zones, route_open]
        shows: [consist]
      - &hold_shunting
        id: stop_shunting
        title: {et: "Peata manöövritöö paaritus kõrikus", en: "Stop shunting in the odd throat", ru: "Прекратите манёвры в нечётной горловине"}
        kind: permission
        clause: 2.22
        when: [others_on_site]
        speaker: dispatcher
        listener: siding_crew
        phrase: "Lõpetage manöövritöö paaritus kõrikus. Läbi sõidab koosseis, liituv raudtee {railway}."
        reply: "Manöövritöö on lõpetatud."
        rules: [throat_free]
      - id: consent
        title: {et: "Anna nõusolek läbisõiduks", en: "Give consent to the passage", ru: "Дайте согласие на пропуск"}
        kind: permission
        clause: 2.23.5
        speaker: dispatcher
        listener: station
        phrase: "Harutee on valmis. Lasen koosseisu {line} ühendusteelt läbi, saaja {railway}, kuni kella {until}. Dispetšer {dispatcher}."
        confirm: *readiness
        fields: [means, valid_until, taken_by]
        rules: [admitted, loads, zones, route_open, statements_true]
        effects: [reserve_tracks, reserve_throat, give_consent]
        back_to: announce
      - id: stop
        title:
          et: "Koosseis peatub sissesõidupöörme ees"
          en: "The consist stops before the entry switch"
          ru: "Состав остановился перед входной стрелкой"
        clause: 2.24.3
        speaker: crew
        listener: dispatcher
        phrase: "Seisame pöörangu {stop_before} ees."
        effects: [set_off]
        watch: [statements_true, route_open, consent_stands]
        again: [consent]
      - id: route
        title: {et: "Luba läbi sõita", en: "Permit the passage", ru: "Разрешите проследование"}
        kind: permission
        clause: 2.25.15
        speaker: dispatcher
        listener: crew
        phrase: "Valmistage matk ja sõitke läbi, saaja {railway}. Vaguneid haruteel ei sorteerita."
        confirm:
          - {et: "Liituva raudtee omanik on valmis vastu võtma", en: "The connected railway's owner is ready to receive", ru: "Владелец примыкающего пути готов к приёму"}
        rules: [statements_true, route_open, throat_free]
        watch: &passage_holds [statements_true, route_open]
        shows: [briefing]
      - id: clear
        title: {et: "Koosseis on haruteelt lahkunud", en: "The consist has left the siding", ru: "Состав покинул подъездной путь"}
        speaker: crew
        listener: dispatcher
        phrase: "Oleme piirimärgi taga. Harutee on vaba."
        watch: *passage_holds

  - id: passage_out
    title:
      et: "Läbisõit liituvalt raudteelt Maardusse"
      en: "Passage from a connected railway to Maardu"
      ru: "Пропуск с примыкающего пути в Маарду"
    rare: true
    steps:
      - id: announce
        title: {et: "Lepi läbisõit kokku", en: "Agree the passage", ru: "Согласуйте пропуск"}
        kind: permission
        clause: 2.25.15
        fields: *passage_fields
        rules: *passage_rules
        shows: [consist]
      - *hold_shunting
      - id: permit
        title: {et: "Luba läbi sõita", en: "Permit the passage", ru: "Разрешите проследование"}
        kind: permission
        clause: 2.25.6
        speaker: dispatcher
        listener: crew
        phrase: "Vedur {locomotive}, valmistage matk ja sõitke Maardu jaama mööda {line} ühendusteed. Vaguneid haruteel ei sorteerita."
        confirm:
          - {et: "Vagunid on üle vaadatud, pidurid proovitud ja pidurkingad ära võetud", en: "The wagons are inspected, the brakes tested and the shoes off", ru: "Вагоны осмотрены, тормоза опробованы, башмаки сняты"}
          - {et: "Maardu lubab koosseisu saata", en: "Maardu permits sending the consist", ru: "Маарду разрешает отправить состав"}
        fields: [person, weight_t, weight_norm_t, length_confirmed_by]
        rules: [loads, zones, route_open, traction]
        effects: [reserve_tracks, reserve_throat, note_person]
        shows: [briefing]
        back_to: announce
      - *siding_clear

  - id: hand_on
    title: {et: "Seisvad vagunid liituvale raudteele", en: "Standing wagons to a connected railway", ru: "Стоящие вагоны на примыкающий путь"}
    rare: true
    steps:
      - id: choose
        title: {et: "Vali vagunid", en: "Choose the wagons", ru: "Выберите вагоны"}
        kind: permission
        clause: 2.25.15
        fields: [locomotive, source, count, railway, crossing]
        rules: [wagons_in_place, fit_for_dispatch, not_sorted, loads, zones]
        effects: [reserve_source, engage_locomotive]
        shows: [consist]
      - *front_step
      - *approach
      - *couple
      - *brakes
      - *secure_staying
      - *part
      - *order_shoes_off
      - *shoes_off
      - id: permit
        title: {et: "Luba väljuda", en: "Permit the departure", ru: "Разрешите отправление"}
        kind: permission
        clause: 2.25.15
        speaker: dispatcher
        listener: crew
        phrase: "Vedur {locomotive}, valmistage matk ja sõitke teelt {source} liituvale raudteele, saaja {railway}."
        confirm:
          - {et: "Liituva raudtee omanik on valmis vastu võtma", en: "The connected railway's owner is ready to receive", ru: "Владелец примыкающего пути готов к приёму"}
        rules: [wagons_in_place, coupled_and_tested, parted, shoes_off, shoes_returned, staying_secured, loads, route_open]
        effects: [reserve_tracks, reserve_throat]
        shows: [briefing]
        again: [shoes_off]
      - id: clear
        title: {et: "Koosseis on haruteelt lahkunud", en: "The consist has left the siding", ru: "Состав покинул подъездной путь"}
        speaker: crew
        listener: dispatcher
        phrase: "Oleme piirimärgi taga. Harutee on vaba."
        watch: *way_out_holds
        effects: [wagons_leave, locomotive_leaves]

notices:
  readiness:
    title: {et: "Valmisolekuteade", en: "Readiness notice", ru: "Уведомление о готовности"}
    to: [maardu]
    acknowledge_within_min: 5
    subject: "Valmisolekuteade nr {number}, {date}: {station}"
    body: |
      Saaja: Maardu jaamakorraldaja
      Teade nr {number}, kuupäev {date}

      Vagunite etteandmine ja äratoomine haruteel on lubatud alates {valid_from} kuni {valid_until}.

      Vedur: {locomotive}. Vaguneid: {wagon_count}. Pikkus koos veduriga: {length} m.
      Ühendustee: {line}. Vastuvõtutee: {track}. Liituv raudtee: {railway}.

      Kinnitan järgmist.
      1. Rööbastee ja rajatised on tehniliselt korras.
      2. Ühtegi vagunit ei laadita ega tühjendata.
      3. Gabariidis ei ole takistusi.
      4. Pimedal ajal põleb teedel valgustus.
      5. Seisvate vagunite all on pidurkingad.
      6. Väravad on lahti ja lahtises asendis kinnitatud.
      7. Manöövrialal ei ole inimesi ega masinaid.
      8. Tehnoloogilised ülesõidukohad on vabad ja liiklus neil on seisatud.
      9. Koosseisu sõit terminali raudteel on kooskõlastatud.

      Koosseis peab väravate ees seisma jääma ja küsima harutee esindajalt tööplaani. Peatumiskoht: pöörangu {stop_before} ees.

      Harutee valdaja nimel: {signer}
      Amet: {sender}
      Allkiri: kinnitatud isikliku kasutajakontoga {issued_at}
  railway_readiness:
    title:
      et: "Liituva raudtee valmisolekuteade"
      en: "Connected railway's readiness notice"
      ru: "Уведомление примыкающей железной дороги о готовности"
    to: [maardu, dispatcher]
    subject: "Valmisolekuteade nr {number}, {date}: {sender}"
    body: |
      Saajad: Maardu jaamakorraldaja ja terminali dispetšer ({station})
      Teade nr {number}, kuupäev {date}

      Vagunite etteandmine ja äratoomine meie haruteel on lubatud alates {valid_from} kuni {valid_until}.

      Kinnitan järgmist.
      1. Rööbastee ja rajatised on tehniliselt korras.
      2. Ühtegi vagunit ei laadita ega tühjendata.
      3. Gabariidis ei ole takistusi.
      4. Pimedal ajal põleb teedel valgustus.
      5. Seisvate vagunite all on pidurkingad.
      6. Väravad on lahti ja lahtises asendis kinnitatud.
      7. Manöövrialal ei ole inimesi ega masinaid.
      8. Liiklus tehnoloogilistel ülesõidukohtadel on seisatud.
      9. Koosseisu läbisõit terminali raudteelt on kooskõlastatud.

      Koosseis peab väravate ees seisma jääma ja küsima harutee esindajalt tööplaani.

      Harutee valdaja {sender} nimel: {signer}
      Amet: {position}
      Allkiri: kinnitatud kasutajakontoga {issued_at}
  withdrawal:
    title: {et: "Tagasivõtmise teade", en: "Withdrawal", ru: "Отзыв уведомления"}
    acknowledge_within_min: 5
    subject: "TAGASI VÕETUD: {notice_subject}"
    body: |
      Teade „{notice_subject}“ ei kehti enam. Ärge selle järgi tegutsege.
      Põhjus: {reason}

      {signer}, {sender}, {issued_at}
  work_order:
    title: {et: "Töötellimus", en: "Work order", ru: "Заявка на работу"}
    subject: "Manöövritöö tellimus nr {number}, {date}: {station}"
    body: |
      Saaja: {carrier}
      Tellin järgmise manöövritöö alates {time}.

      {text}
      Vagunid: {wagons}

      {signer}, {sender}, {issued_at}
  collection:
    title: {et: "Äratoomisteade", en: "Collection notice", ru: "Уведомление об уборке"}
    subject: "Vagunid on äratoomiseks valmis, teade nr {number}, {date}: {station}"
    body: |
      Saaja: {carrier}
      Vagunid saab ära tuua alates {time}.

      {text}
      Vagunid: {wagons}

      {signer}, {sender}, {issued_at}
  warning_order:
    title: {et: "Hoiatuse tellimus", en: "Warning order", ru: "Заявка на предупреждение"}
    to: [maardu]
    acknowledge_within_min: 15
    subject: "Hoiatuse {warning} tellimus, teade nr {number}, {date}: {station}"
    body: |
      Palun andke haruteele sõitvatele vedurijuhtidele hoiatus {warning}.

      Tee: {tracks}
      Koht ja põhjus: {text}
      Tingimused: {terms}

      {signer}, {sender}, {issued_at}
  warning_change:
    title: {et: "Hoiatuse muudatus", en: "Warning change", ru: "Изменение предупреждения"}
    to: [maardu]
    acknowledge_within_min: 15
    subject: "Hoiatuse {warning} muudatus, teade nr {number}, {date}: {station}"
    body: |
      Hoiatus {warning} on nüüdsest selline.

      Tee: {tracks}
      Koht ja põhjus: {text}
      Tingimused: {terms}

      {signer}, {sender}, {issued_at}
  warning_cancellation:
    title: {et: "Hoiatuse tühistamine", en: "Warning cancellation", ru: "Отмена предупреждения"}
    to: [maardu]
    subject: "Hoiatuse {warning} tühistamine, teade nr {number}, {date}: {station}"
    body: |
      Hoiatust {warning} (tee {tracks}: {text}) ei ole enam vaja anda.
      Põhjus: {reason}

      {signer}, {sender}, {issued_at}

cites:
  approval_missing: 4.6
  axle_load: 1.4
  barrier_missing: TKE §41(5)
  brakes_untested: 2.25.9
  check_due: 3.10
  consent_expired: 2.23.5
  consent_open: 2.25.4
  consent_withdrawn: 2.23.5
  front_full: 2.16
  front_unconfirmed: 2.25.12
  guard_missing: TKE §48(9)
  length_norm_unknown: 1.7
  locomotive_holds_others: 3.1
  locomotive_waiting: 2.19
  long_unconfirmed: 1.7
  no_mail_server: 2.23.5
  no_norm: 3.15
  no_sorting: 2.25.15
  not_coupled: 2.25.8
  not_for_dispatch: 2.25.1
  not_on_duty: TKE §36(2)
  outside_zones: 2.18
  over_capacity: 2.16
  read_back_wrong: 2.23.2
  shoe_on_track: 2.25.8
  shoe_unaccounted: 3.13
  shoe_unfit: 3.7
  shoes_on_locomotive: 3.13
  shoes_still_under: 2.25.8
  switch_out_of_use: TKE §10(3)
  throat_in_use: 2.25.4
  too_few_in_stock: 3.14
  too_heavy: 1.7
  too_long: 1.7
  too_many_locomotives: 2.19
  track_overfull: TKE §41(4)
  track_too_short: 2.24.5
  unloading: 2.25.12
  wagon_not_admitted: 1.4
  warning_in_force: 4.7
  weight_norm_unknown: 1.7
  weight_implausible: 1.7
  weight_unknown: 1.7
  wind_shoes_missing: 3.10
  wrong_purpose: 2.24.4
  zone_crossing: 2.18
  zone_taken: 2.17

emergency:
  - name: {et: "Maardu jaamakorraldaja", en: "Maardu station officer", ru: "Дежурный по станции Маарду"}
    reach: {et: "Raadio teel, 153,050 MHz", en: "By radio, 153.050 MHz", ru: "По радио, 153,050 МГц"}
    clause: 2.5

explanations:
  "1.4":
    et: "Haruteele võib tuua igasugust veeremit peale transportööride, ka kaheksateljelisi vaguneid. Teljekoormuse piir on 32 t."
    en: "The siding takes any rolling stock except transporters, eight-axle wagons included. The limit is 32 t an axle."
    ru: "На подъездной путь допускается любой подвижной состав, кроме транспортёров, в том числе восьмиосные вагоны. Предел — 32 т на ось."
  "1.6":
    et: "Ühendusteedel on piirkiirus 25 km/h ja enamikul muudel teedel 15 km/h. Teedel 4 ja 5, laadimisfrontidel ja läbisõitudel on see 5 km/h."
    en: "The limit is 25 km/h on the connecting tracks and 15 km/h on most others. On tracks 4 and 5, at loading fronts and over crossings it is 5 km/h."
    ru: "На соединительных путях — до 25 км/ч, на большинстве остальных — до 15 км/ч. На путях 4 и 5, на фронтах и переездах — до 5 км/ч."
  "1.7":
    et: "Maardusse mineva koosseisu suurim kaal ja pikkus sõltuvad veduri seeriast (tabel 1). Saabuv koosseis peab mahtuma nii Maardu saateteele kui ka siinsele vastuvõtuteele."
    en: "How heavy and how long a consist for Maardu may be depends on the locomotive's series (table 1). An arriving one must fit both its track at Maardu and its track here."
    ru: "Предельные вес и длина состава на Маарду зависят от серии локомотива (таблица 1). Прибывающий состав должен помещаться и на пути отправления в Маарду, и на пути приёма."
  "2.1":
    et: "Vastuvõttu, ärasaatmist ja manöövreid juhib ainult vahetuse dispetšer. Ta lepib liikumised kokku Maarduga ja annab korraldused raadio teel."
    en: "Only the dispatcher on shift directs receptions, dispatches and shunting, agreeing them with Maardu and giving orders by radio."
    ru: "Приёмом, отправлением и манёврами руководит только сменный диспетчер. Он согласует их с Маарду и отдаёт распоряжения по радио."
  "2.4":
    et: "Kui raadio ei tööta, kasutab brigaad käsi- ja helisignaale."
    en: "When the radio is out, the crew works by hand and sound signals."
    ru: "Если радио не работает, бригада пользуется ручными и звуковыми сигналами."
  "2.5":
    et: "Haruteel räägitakse sagedusel 154,45 MHz. Maardu jaamakorraldaja kanal on 153,050 MHz ja see on olemas ka dispetšeri raadios."
    en: "The siding talks on 154.45 MHz. Maardu's station officer is on 153.050 MHz, which the dispatcher's radio also has."
    ru: "Подъездной путь работает на частоте 154,45 МГц. Канал дежурного по Маарду — 153,050 МГц; он есть и в радиостанции диспетчера."
  "2.6.2":
    et: "Saanud väljumisloa, läheb brigaad üle Maardu kanalile. Enne liikuma hakkamist proovib vedurijuht sidet jaamakorraldaja ja manöövrijuhiga."
    en: "With leave to depart, the crew changes to Maardu's channel. Before moving, the driver tries the radio with the station officer and the shunting master."
    ru: "Получив разрешение на отправление, бригада переходит на канал Маарду. До начала движения машинист проверяет связь с дежурным и руководителем манёвров."
  "2.7":
    et: "Vaguneid liigutatakse ainult sisselülitatud ja proovitud automaatpiduritega. Seda teeb manöövrijuht; piduriteatist ei kirjutata."
    en: "Wagons move only with their air brakes on and tested. The shunting master does this, and writes no brake certificate."
    ru: "Вагоны перемещают только с включёнными и опробованными автотормозами. Это делает руководитель манёвров; справка о тормозах не выдаётся."
  "2.10":
    et: "Vaguneid ei tõugata lahti: vedur viib need kohale."
    en: "Wagons are never kicked: the locomotive takes them all the way."
    ru: "Манёвры толчками запрещены: локомотив доводит вагоны до места."
  "2.12":
    et: "Vedaja teatab etteantavatest vagunitest ette, telefoni või e-postiga, mis tahes kellaajal."
    en: "The carrier announces wagons before it brings them, by telephone or e-mail, at any hour."
    ru: "Перевозчик заранее сообщает о подаче вагонов по телефону или электронной почте в любое время суток."
  "2.13":
    et: "Kui vagunid võib ära viia, annab dispetšer sellest vedajale telefoni või e-postiga teada."
    en: "When wagons can be collected, the dispatcher tells the carrier by telephone or e-mail."
    ru: "Когда вагоны готовы к уборке, диспетчер сообщает об этом перевозчику по телефону или электронной почте."
  "2.14":
    et: "Manöövritöö tellib dispetšer vedajalt e-postiga. Tööplaani ütleb ta manöövrijuhile raadio teel."
    en: "The dispatcher orders shunting from the carrier by e-mail, and tells the shunting master the plan by radio."
    ru: "Маневровую работу диспетчер заказывает у перевозчика по электронной почте, а план сообщает руководителю манёвров по радио."
  "2.16":
    et: "Tabelis 2 on iga tee kasulik pikkus ning see, mitu vagunit mahub teele ja laadimisfrondile. Vedurit mahutavuse sisse ei loeta."
    en: "Table 2 gives each track's useful length and how many wagons the track and its loading front hold. The capacities leave out the locomotive."
    ru: "В таблице 2 указаны полезная длина каждого пути и вместимость пути и фронта в вагонах. Локомотив во вместимость не входит."
  "2.17":
    et: "Korraga võib töötada kaks vedurit: üks teedel 1A ja 1–3 II ühendustee kaudu, teine teedel 6–7, 11–14 ja 17–18 I ühendustee kaudu."
    en: "Two locomotives may work at once: one on tracks 1A and 1–3 by connecting track II, the other on 6–7, 11–14 and 17–18 by connecting track I."
    ru: "Одновременно могут работать два локомотива: один на путях 1A и 1–3 через соединительный путь II, другой на путях 6–7, 11–14 и 17–18 через путь I."
  "2.18":
    et: "Teise piirkonda pääseb vedur ainult dispetšeri loal. Sellest peavad teadma mõlemad manöövrijuhid ja nende kaudu vedurijuhid."
    en: "A locomotive enters the other zone only with the dispatcher's permission. Both shunting masters must know of it, and tell their drivers."
    ru: "В другой район локомотив въезжает только с разрешения диспетчера. Об этом должны знать оба руководителя манёвров и через них машинисты."
  "2.19":
    et: "Kui vedureid on üle kahe, määrab dispetšer, mis järjekorras need töötavad ja kus ülejäänud ootavad."
    en: "With more than two locomotives present, the dispatcher sets their turns and where the others wait."
    ru: "Если локомотивов больше двух, диспетчер назначает очерёдность работы и места ожидания."
  "2.21":
    et: "Saabuv koosseis jääb enne sissesõidupööret seisma. Alles siis seab manöövrijuht dispetšeri korraldusel matka."
    en: "An arriving consist first stops short of the entry switch. Only then does the shunting master set the route, as the dispatcher orders."
    ru: "Прибывающий состав сначала останавливается перед входной стрелкой. Лишь затем руководитель манёвров готовит маршрут по указанию диспетчера."
  "2.22":
    et: "Enne nõusoleku andmist seiskab dispetšer paaritus kõrikus kõik liikumised. Nõusolekus nimetab ta vastuvõtutee."
    en: "Before consenting, the dispatcher halts everything in the odd throat. The consent names the reception track."
    ru: "Прежде чем дать согласие, диспетчер прекращает все передвижения в нечётной горловине. В согласии он называет путь приёма."
  "2.23.1":
    et: "Maardu ja dispetšer lepivad enne kokku kolm asja: millal koosseis väljub, kui pikk see on ja kumba ühendusteed mööda tuleb."
    en: "Maardu and the dispatcher first agree three things: when the consist leaves, how long it is, and which connecting track it takes."
    ru: "Маарду и диспетчер заранее согласуют время отправления, длину состава и соединительный путь."
  "2.23.2":
    et: "Haruteel töötav brigaad saab käsu töö lõpetada. Manöövrijuht kordab vastuvõtutee numbri, et eksimus välja tuleks."
    en: "A crew working on the siding is told to stop. Its shunting master repeats the reception track's number, so that a mishearing shows."
    ru: "Бригаде на подъездном пути приказывают прекратить работу. Руководитель манёвров повторяет номер пути приёма, чтобы исключить ошибку."
  "2.23.4":
    et: "Maardust haruteele sõiduks on vaja kolme asja: jaamakorraldaja luba raadio teel, lubavat manöövrifoori ja manöövrijuhi signaali."
    en: "Leaving Maardu for the siding takes three things: the station officer's leave by radio, a clear shunting signal, and the shunting master's signal."
    ru: "Для выезда из Маарду нужны разрешение дежурного по радио, разрешающее показание маневрового светофора и сигнал руководителя манёвров."
  "2.23.5":
    et: "Maardu saadab koosseisu alles pärast dispetšeri valmisolekuteadet telefoni või e-postiga. Teade kinnitab, et tee on korras, vaba ja valgustatud, vagunid ja väravad kinnitatud, laadimine lõppenud ning inimesed ja sõidukid eemal."
    en: "Maardu sends a consist only after the dispatcher's readiness notice, by telephone or e-mail. It vouches that the track is sound, clear and lit, wagons and gates are secured, loading has ended, and people and vehicles are away."
    ru: "Маарду отправляет состав только после уведомления диспетчера о готовности по телефону или электронной почте. Оно подтверждает, что путь исправен, свободен и освещён, вагоны и ворота закреплены, погрузка окончена, люди и машины удалены."
  "2.24.1":
    et: "Kuni koosseis on veel Maardus, proovib dispetšer raadiosidet ja ütleb manöövrijuhile vastuvõtutee."
    en: "While the consist is still at Maardu, the dispatcher tries the radio and gives the shunting master the reception track."
    ru: "Пока состав ещё в Маарду, диспетчер проверяет радиосвязь и называет руководителю манёвров путь приёма."
  "2.24.2":
    et: "Enne Maardust väljumist vaatab manöövrijuht vagunid üle, teeb pidurite lühiproovi ja võtab pidurkingad ära."
    en: "Before leaving Maardu, the shunting master looks the wagons over, makes the short brake test and takes the shoes off."
    ru: "Перед выездом из Маарду руководитель манёвров осматривает вагоны, проводит сокращённое опробование тормозов и убирает башмаки."
  "2.24.3":
    et: "Koosseis ootab matka I ühendusteel pöörangu 200 ees või II ühendusteel pöörangu 201/201A ees."
    en: "The consist waits for its route before switch 200 on connecting track I, or before 201/201A on II."
    ru: "Состав ждёт маршрута перед стрелкой 200 на соединительном пути I или перед 201/201A на пути II."
  "2.24.4":
    et: "Maardust võetakse vastu väljapaneku- ja vastuvõtu-saateteedele. Laadimisteele viiakse vagunid eraldi manöövriga."
    en: "Consists from Maardu are received on the holding and the reception tracks. Wagons reach a loading track by a separate move."
    ru: "Составы из Маарду принимают на выставочные и приёмо-отправочные пути. На погрузочный путь вагоны подают отдельным манёвром."
  "2.24.5":
    et: "Koosseis peab koos kõigi oma veduritega mahtuma vastuvõtutee kasulikku pikkusesse."
    en: "The consist, with all of its locomotives, must fit within the reception track's useful length."
    ru: "Состав вместе со всеми локомотивами должен помещаться в полезную длину пути приёма."
  "2.24.6":
    et: "Teedele 4–7 antakse vaguneid ette vanemoperaatori silma all."
    en: "The senior operator watches over every placing of wagons on tracks 4–7."
    ru: "Подача вагонов на пути 4–7 идёт под наблюдением старшего оператора."
  "2.24.7":
    et: "Kohale jõudnud, küsib manöövrijuht dispetšerilt raadio teel, mida edasi teha."
    en: "Having arrived, the shunting master asks the dispatcher by radio what comes next."
    ru: "По прибытии руководитель манёвров уточняет у диспетчера по радио дальнейшую работу."
  "2.25.1":
    et: "Maardusse saadetakse väljapaneku- ja vastuvõtu-saateteedelt. Mujalt tuleb vagunid enne sinna tuua."
    en: "Consists leave for Maardu from the holding and the reception tracks. Wagons elsewhere are brought there first."
    ru: "На Маарду отправляют с выставочных и приёмо-отправочных путей. С других путей вагоны сначала переставляют туда."
  "2.25.4":
    et: "Ärasaatematka ei tohi tellida, kuni paaritus kõrikus manööverdatakse või Maardule antud vastuvõtunõusolek kehtib."
    en: "No departure route may be ordered while anything shunts in the odd throat, or while Maardu holds a consent to send a consist in."
    ru: "Маршрут отправления нельзя заказывать, пока в нечётной горловине идут манёвры или действует данное Маарду согласие на приём."
  "2.25.5":
    et: "Dispetšer lepib Maarduga kokku, millal koosseis väljub, kui pikk see on ja kumba ühendusteed kasutab."
    en: "The dispatcher agrees with Maardu when the consist leaves, how long it is, and which connecting track it takes."
    ru: "Диспетчер согласует с Маарду время отправления, длину состава и соединительный путь."
  "2.25.6":
    et: "Kui matk on valmis, küsib dispetšer Maardult luba. Piiri ületamiseks on vaja dispetšeri luba ja manöövrijuhi signaali; jaama sõidetakse foori M35 või M47 või raadioloa järgi."
    en: "With the route ready, the dispatcher asks Maardu. Crossing the boundary takes the dispatcher's leave and the shunting master's signal; Maardu admits the consist by signal M35 or M47, or by radio."
    ru: "Когда маршрут готов, диспетчер запрашивает Маарду. Для пересечения границы нужны разрешение диспетчера и сигнал руководителя манёвров; на станцию въезжают по светофору M35 или M47 либо по радио."
  "2.25.8":
    et: "Koosseis on sõiduvalmis alles siis, kui manöövrid on tehtud, vagunid üle vaadatud, vedur küljes, pidurid proovitud ja kõik pidurkingad ära võetud."
    en: "A consist is ready only once shunting is over, the wagons are looked over, the locomotive is coupled, the brakes are tested and every shoe is off."
    ru: "Состав готов, только когда манёвры окончены, вагоны осмотрены, локомотив прицеплен, тормоза опробованы и все башмаки убраны."
  "2.25.9":
    et: "Järjekord on kindel: vedur külge, pidurid sisse ja proov, alles siis pidurkingad ära. Dispetšer ütleb, mitu kinga all on."
    en: "The order is fixed: couple, turn on and test the brakes, and only then take the shoes off. The dispatcher says how many lie there."
    ru: "Порядок строгий: прицепить локомотив, включить и опробовать тормоза и лишь затем убрать башмаки. Диспетчер сообщает, сколько их уложено."
  "2.25.10":
    et: "Maardusse jõudnud, annab manöövrijuht dispetšerile teada, et harutee on vaba."
    en: "From Maardu, the shunting master tells the dispatcher that the siding is clear."
    ru: "Прибыв в Маарду, руководитель манёвров сообщает диспетчеру, что подъездной путь свободен."
  "2.25.11":
    et: "Vedaja vedur manööverdab ainult dispetšeri korraldusel. Plaani teeb dispetšer vahetuseülema ülesannete ja Maardu teadete järgi."
    en: "The carrier's locomotive shunts only as the dispatcher orders. The plan follows the shift supervisor's tasks and Maardu's word of coming wagons."
    ru: "Локомотив перевозчика маневрирует только по распоряжению диспетчера. План строится по заданиям начальника смены и сведениям из Маарду."
  "2.25.12":
    et: "Teedel 4–7 liigutakse dispetšeri loal ja vanemoperaatori järelevalve all. Tõkkepuud avab operaator alles siis, kui laadimine on lõppenud, seadmed ja sillad eemal, inimesed lahkunud ja läbisõidud suletud."
    en: "Moves on tracks 4–7 need the dispatcher's leave and the senior operator's watch. The operator opens the barriers only when loading has ended, fittings and gangways are stowed, people have left and the crossings are stopped."
    ru: "На путях 4–7 движение идёт с разрешения диспетчера и под надзором старшего оператора. Он открывает шлагбаумы, лишь когда погрузка окончена, устройства и мостики убраны, люди ушли, а переезды перекрыты."
  "2.25.13":
    et: "Dispetšer jälgib koosseisu möödumist kaamerast ja raadio teel."
    en: "The dispatcher follows the passing consist by camera and by radio."
    ru: "Диспетчер следит за проходом состава по видеокамерам и по радио."
  "2.25.15":
    et: "Liituvate raudteede vagunid sõidavad haruteest lepingu alusel läbi, kuid siin neid ei sorteerita. Piiri ületatakse selle raudtee omaniku korra järgi."
    en: "A connected railway's wagons pass through under contract, and are not sorted here. Its boundary is crossed by its owner's procedure."
    ru: "Вагоны примыкающих дорог проходят транзитом по договору, сортировать их здесь нельзя. Границу пересекают по правилам владельца той дороги."
  "3.1":
    et: "Vaguneid peab alati miski hoidma. Pidurkingad pannakse alla enne veduri lahtihaakimist ja võetakse ära alles siis, kui vedur on küljes ja pidurid proovitud."
    en: "Something must always hold the wagons. Shoes go on before the locomotive lets go, and come off only when it is coupled and the brakes are tested."
    ru: "Вагоны всегда должно что-то удерживать. Башмаки укладывают до отцепки локомотива, а убирают только после прицепки и опробования тормозов."
  "3.2":
    et: "Pidurkingi paneb ja võtab manöövrijuht. Vajaliku arvu ütleb talle dispetšer."
    en: "The shunting master places and removes the shoes. The dispatcher says how many are needed."
    ru: "Башмаки укладывает и убирает руководитель манёвров. Нужное число ему сообщает диспетчер."
  "3.3":
    et: "Ükski vagun ei tohi jääda pidurkingadeta, ka need, mis koosseisust maha jäävad."
    en: "No wagon is left without shoes, including those that stay when a consist is parted."
    ru: "Ни один вагон не оставляют без башмаков, в том числе при отцепке части состава."
  "3.4":
    et: "Teedel 4–7 kehtib tühjade vagunite norm ka laaditud vagunitele. Ratas sõidetakse kingale peale."
    en: "On tracks 4–7 the norm for empty wagons applies to loaded ones too. The wheel is run onto the shoe."
    ru: "На путях 4–7 норма для порожних вагонов действует и для гружёных. Колесо накатывают на башмак."
  "3.5":
    et: "Igal eraldi seisval grupil on oma pidurkingad."
    en: "Each group that stands apart has shoes of its own."
    ru: "Каждую отдельно стоящую группу закрепляют своими башмаками."
  "3.6":
    et: "I ja II ühendustee on nii järsud, et vagunid tohivad seal olla ainult koos veduriga."
    en: "Connecting tracks I and II are so steep that wagons may be there only with a locomotive."
    ru: "Соединительные пути I и II настолько круты, что вагоны могут находиться там только с локомотивом."
  "3.7":
    et: "Katkist või kulunud pidurkinga kinnitamiseks ei kasutata."
    en: "A broken or faulty shoe is not used for securing."
    ru: "Сломанный или неисправный башмак для закрепления не используют."
  "3.8":
    et: "Mitu pidurkinga jagatakse vagunite vahel: üks iga järgmise vaguni äärmise rattapaari alla."
    en: "Several shoes are spread over the wagons: one under the outer wheelset of each in turn."
    ru: "Несколько башмаков распределяют по вагонам: по одному под крайнюю колёсную пару каждого следующего."
  "3.9":
    et: "Pidurking pannakse vastu ratast: teedel 4–7 estakaadipoolsele, mujal riiulipoolsele rööpale. Manöövrijuht ütleb tee, otsa, arvu ja numbrid ning dispetšer paneb need kirja."
    en: "A shoe goes up against the wheel: on the rail inside the trestle on tracks 4–7, elsewhere on the rail nearer the rack. The shunting master reports track, end, count and numbers, and the dispatcher writes them down."
    ru: "Башмак ставят вплотную к колесу: на путях 4–7 на рельс внутри эстакады, на остальных — со стороны стеллажа. Руководитель манёвров называет путь, сторону, число и номера, диспетчер их записывает."
  "3.10":
    et: "Pärast manöövreid kontrollib kinnitust vahetuseülema abi. Tugeva tuulega lisab vanemoperaator kaks pidurkinga sinna otsa, kuhu tuul vaguneid lükkaks, ja teatab dispetšerile."
    en: "After shunting, the shift supervisor's assistant checks the securing. In strong wind the senior operator adds two shoes at the end that the wind would push the wagons to, and tells the dispatcher."
    ru: "После манёвров закрепление проверяет помощник начальника смены. При сильном ветре старший оператор добавляет два башмака с той стороны, куда ветер погнал бы вагоны, и сообщает диспетчеру."
  "3.11":
    et: "Harutee pidurkingad on punased ning kannavad tähist TO ja numbrit 1–89."
    en: "The siding's shoes are red, and marked TO with a number from 1 to 89."
    ru: "Башмаки подъездного пути красные, с клеймом TO и номером от 1 до 89."
  "3.12":
    et: "Pidurkingade äravõtja saab dispetšerilt teada, mitu neid all on, et ükski maha ei jääks."
    en: "Whoever takes the shoes off hears from the dispatcher how many there are, so that none is left."
    ru: "Тому, кто убирает башмаки, диспетчер называет их число, чтобы ни один не остался."
  "3.13":
    et: "Harutee valdaja vastutab, et kõik pidurkingad oleksid alles ja korras. Seepärast peab iga kinga asukoht teada olema."
    en: "The siding's holder answers for every shoe being there and sound. Hence each one's place must be known."
    ru: "Владелец пути отвечает за наличие и исправность всех башмаков. Поэтому место каждого должно быть известно."
  "3.14":
    et: "89 pidurkinga on jagatud kuue hoiukoha vahel (tabel 3)."
    en: "The 89 shoes are shared among six places of storage (table 3)."
    ru: "89 башмаков распределены по шести местам хранения (таблица 3)."
  "3.15":
    et: "Lisa 3 annab igale teele pidurkingade arvu telgede järgi, laaditud ja tühjadele eraldi; vastasotsa tuleb veel üks. Umbteedele 8, 10 ja 19–23 vaguneid ei jäeta."
    en: "Annex 3 gives each track's shoes by axles, for loaded and empty wagons apart; one more goes at the opposite end. No wagons are left on stubs 8, 10 and 19–23."
    ru: "Приложение 3 задаёт для каждого пути число башмаков по осям, отдельно для гружёных и порожних; ещё один кладут с противоположной стороны. В тупиках 8, 10 и 19–23 вагоны не оставляют."
  "4.1.2":
    et: "Teid 1A, 1, 4, 5, 7 ja 11 ning pöörmete 220 ja 221 vahet ületab teenistussõidukite läbisõit. Vedur annab helisignaali ja manöövrijuht peatab autod (4.1.5, 4.1.6)."
    en: "A service road crosses tracks 1A, 1, 4, 5, 7 and 11, and between switches 220 and 221. The driver sounds the horn and the shunting master stops road traffic (4.1.5, 4.1.6)."
    ru: "Служебный проезд пересекает пути 1A, 1, 4, 5, 7, 11 и участок между стрелками 220 и 221. Машинист подаёт сигнал, руководитель манёвров останавливает машины (4.1.5, 4.1.6)."
  "4.2.1":
    et: "Teedel 4, 5, 12, 13 ja 18 on ehitisi tee teljele lähemal kui 2450 mm. Sellel küljel ei tohi astmel sõita (4.2.2)."
    en: "On tracks 4, 5, 12, 13 and 18, structures stand nearer than 2,450 mm to the centre line. Nobody rides on a step on that side (4.2.2)."
    ru: "На путях 4, 5, 12, 13 и 18 сооружения стоят ближе 2450 мм от оси пути. Ехать на подножке с этой стороны нельзя (4.2.2)."
  "4.3":
    et: "Enne vagunite etteandmist käib manöövrijuht estakaadi lõpuni ja veendub, et tee on vaba. Sealt juhib ta liikumist."
    en: "Before wagons are pushed in, the shunting master walks to the trestle's end to see that the track is clear, and directs the move from there."
    ru: "Перед подачей вагонов руководитель манёвров проходит до конца эстакады, убеждается, что путь свободен, и руководит движением оттуда."
  "4.4":
    et: "Enne vagunite äraviimist vaatab manöövrijuht estakaadi alguses ja koosseisu sabas (4.5), et miski ei takistaks."
    en: "Before wagons are drawn out, the shunting master looks for obstacles at the trestle's start and at the consist's tail (4.5)."
    ru: "Перед уборкой вагонов руководитель манёвров проверяет в начале эстакады и в хвосте состава (4.5), нет ли препятствий."
  "4.6":
    et: "Ebagabariitne või raske veos liigub haruteel, ka läbisõidul, ainult valdaja eelneval kirjalikul nõusolekul."
    en: "An out-of-gauge or heavy load moves on the siding, even in passing, only with the holder's written approval given beforehand."
    ru: "Негабаритный или тяжеловесный груз перемещают, даже транзитом, только с предварительного письменного согласия владельца."
  "4.7":
    et: "Teetöö või takistuse korral tellitakse Maardult e-postiga hoiatus, mille jaamakorraldaja annab vedurijuhtidele. Ka muutmine ja tühistamine käib kirjalikult."
    en: "For track work or an obstacle, a warning is ordered from Maardu by e-mail, and the station officer gives it to drivers. Changes and cancellations are written too."
    ru: "При путевых работах или препятствии у Маарду по электронной почте заказывают предупреждение, и дежурный выдаёт его машинистам. Изменение и отмена тоже письменные."

facts:
  - clause: 1.2
    text:
      et: "Piirimärgid on pöörmest 57 ühendusteel 501 56 m ja ühendusteel 20 110 m kaugusel."
      en: "The boundary marks stand 56 m from switch 57 on connecting track 501, and 110 m from it on connecting track 20."
      ru: "Знаки границы стоят в 56 м от стрелки 57 на соединительном пути 501 и в 110 м от неё на пути 20."
  - clause: 1.3
    text:
      et: "ABEMI liitub pöörmetega 209 ja 218/218A, Estma omakorda ABEMI kaudu. Exmet liitub teelt 1A pöörmega 202A."
      en: "ABEMI joins at switches 209 and 218/218A, and Estma through ABEMI. Exmet joins from track 1A at switch 202A."
      ru: "ABEMI примыкает стрелками 209 и 218/218A, Estma — через ABEMI. Exmet примыкает к пути 1A стрелкой 202A."
  - clause: 2.5
    text:
      et: "Raadio: haruteel 154,45 MHz, Maardu jaamas 153,050 MHz. Rikke korral antakse heli- ja käsisignaale."
      en: "Radio: 154.45 MHz on the siding, 153.050 MHz at Maardu. If it fails, sound and hand signals are used."
      ru: "Радио: на подъездном пути 154,45 МГц, в Маарду 153,050 МГц. При отказе подают звуковые и ручные сигналы."
  - clause: 2.8
    text:
      et: "Piiri võib ületada vedur või vagunid ees."
      en: "The boundary may be crossed with the locomotive or the wagons ahead."
      ru: "Границу можно пересекать локомотивом или вагонами вперёд."
  - clause: 2.10
    text:
      et: "Vaguneid ei tõugata lahti ega liigutata käsitsi (ka 2.25.14)."
      en: "Wagons are never kicked, nor moved by hand (also 2.25.14)."
      ru: "Манёвры толчками и передвижение вагонов вручную запрещены (также 2.25.14)."
  - clause: 2.11
    text:
      et: "Kõik pöörangud on lukuta käsipöörangud; neid seab manöövrijuht. Foore M35 ja M47 hooldab Eesti Raudtee."
      en: "All switches are worked by hand, without locks, by the shunting master. The main-line railway maintains signals M35 and M47."
      ru: "Все стрелки ручные, без замков; их переводит руководитель манёвров. Светофоры M35 и M47 обслуживает магистральная железная дорога."
  - clause: 2.15
    text: {et: "Teid on kokku 16 364 m.", en: "The tracks total 16,364 m.", ru: "Общая длина путей — 16 364 м."}
  - clause: 3.9
    text:
      et: "Teedel 4–7 pannakse pidurking estakaadipoolsele rööpale, mujal riiulipoolsele."
      en: "On tracks 4–7 a shoe goes on the rail inside the trestle; elsewhere, on the rail nearer the rack."
      ru: "На путях 4–7 башмак кладут на рельс с внутренней стороны эстакады, на прочих — на рельс со стороны стеллажа."

readings:
  - clause: 3.15
    text:
      et: "Lisa 3 kalle on promillides, kuigi päis ütleb protsent. Kehtib trükitud tabel."
      en: "Annex 3's gradient is in per mille, although its heading says percent. The printed table governs."
      ru: "Уклон в приложении 3 дан в промилле, хотя в заголовке стоят проценты. Действует напечатанная таблица."
  - clause: 3.15
    text:
      et: "Igal teel lisandub üks pidurking vastasotsa. Kahe vahemiku vahele jääv telgede arv võtab suurema normi; viimasest vahemikust edasi normi ei ole."
      en: "Every track adds one shoe at the opposite end. A count between two bands takes the higher; past the last band there is no norm."
      ru: "На каждом пути добавляется один башмак с противоположного конца. Число осей между двумя интервалами берёт большую норму; за последним интервалом нормы нет."
  - clause: 3.15
    text:
      et: "Kui grupis on kas või üks tühi või teadmata koormaga vagun, kehtib tühjade norm."
      en: "A group with any empty wagon, or one whose load is unknown, uses the empty norm."
      ru: "Если в группе есть хотя бы один порожний вагон или вагон с неизвестной загрузкой, действует норма для порожних."
  - clause: 2.16
    text:
      et: "7a, 7b, 11a ja 11b on teede 7 ja 11 osad: neil on ühine hõivatus ja norm."
      en: "7a, 7b, 11a and 11b are parts of 7 and 11: they share their occupancy and use their norms."
      ru: "7a, 7b, 11a и 11b — части путей 7 и 11: занятость и нормы у них общие."
  - clause: 2.16
    text:
      et: "Tee 1A on tabelis 2 596 m ja lisas 3 648 m: kehtib 596 m. Tee 2 otstarve on tabeli 2 järgi."
      en: "Track 1A is 596 m in table 2 and 648 m in annex 3: 596 m applies. Track 2's purpose is that of table 2."
      ru: "Длина пути 1A в таблице 2 — 596 м, в приложении 3 — 648 м: действует 596 м. Назначение пути 2 взято из таблицы 2."
  - clause: 2.16
    text:
      et: "Laadimisteele ei lubata rohkem vaguneid, kui mahub frondile, kuigi tee on pikem."
      en: "A loading track takes no more wagons than its front holds, although the track is longer."
      ru: "На сливо-наливной путь подают не больше вагонов, чем вмещает фронт, хотя путь длиннее."
  - clause: 2.21
    text:
      et: "I ühendusteelt tulles peatutakse lähema pöörangu, 200 ees (2.24.3), mitte 218/218A ees."
      en: "A consist from connecting track I stops before the nearer switch, 200 (2.24.3), and not 218/218A."
      ru: "Состав с соединительного пути I останавливается перед ближней стрелкой 200 (2.24.3), а не перед 218/218A."
  - clause: 1.1
    text:
      et: "Kuidas ühendusteed 20 ja 501 vastavad teedele I ja II, ei ole öeldud. Kasutame nimesid I ja II."
      en: "How connecting tracks 20 and 501 map to I and II is not stated. I and II are used."
      ru: "Как соединительные пути 20 и 501 соотносятся с I и II, не указано. Используются I и II."
  - clause: 1.7
    text:
      et: "Pikkusnormi 50-55 puhul on 50 lubatud, kuni 55 vajab kinnitust ja üle selle on keelatud. Pikkus arvestatakse 12 m tsisternides."
      en: "Of a length norm such as 50-55, the lower passes, up to the higher needs a confirmation, and more is refused. Length counts in tanks of 12 m."
      ru: "При норме длины вида 50-55 меньшее число допускается, до большего нужно подтверждение, сверх него — отказ. Длина считается в цистернах по 12 м."
  - clause: 1.7
    text:
      et: "Puuduv veduri pikkus või kaalunorm küsitakse. Mitme veduri norme ei liideta: kehtima peab igaühe oma."
      en: "A missing locomotive length or weight norm is asked for. Several locomotives' norms are not added up: each one's own must hold."
      ru: "Недостающую длину локомотива или весовую норму запрашивают. Нормы нескольких локомотивов не складываются: должна выполняться норма каждого."
  - clause: 1.6
    text:
      et: "Teede 8, 10 ja 19–23 kiirust ei ole öeldud."
      en: "No speed is stated for tracks 8, 10 and 19–23."
      ru: "Скорость для путей 8, 10 и 19–23 не указана."
  - clause: 2.17
    text:
      et: "Teed 4, 5, 8, 10, 19–23 ja 25 ei ole kummaski piirkonnas: neile sõiduks on vaja punkti 2.18 luba. Sama luba on vaja teise piirkonna ühendustee kasutamiseks."
      en: "Tracks 4, 5, 8, 10, 19–23 and 25 are in neither zone: entering them needs the permission of 2.18. So does using the other zone's connecting track."
      ru: "Пути 4, 5, 8, 10, 19–23 и 25 не входят ни в один район: для заезда нужно разрешение по 2.18. Оно же нужно для соединительного пути другого района."
  - clause: 2.24.4
    text:
      et: "Vastu võetakse ainult vabale teele."
      en: "A consist is received only onto a free track."
      ru: "Состав принимают только на свободный путь."
  - clause: 2.23.5
    text:
      et: "Mis tahes laadimistöö või kinnitamata grupp haruteel takistab nõusolekut."
      en: "Any loading work, or any unsecured group on the siding, stands against a consent."
      ru: "Любые грузовые операции или незакреплённая группа на подъездном пути не позволяют дать согласие."
  - clause: 2.23.5
    text:
      et: "Lisatud vormi saadab liituva raudtee omanik; dispetšeri enda teates on samad kinnitused. Igal saatjal ja teateliigil on oma numbrid, mis algavad iga kuu uuesti."
      en: "The annexed form is a connected railway's; the dispatcher's own notice carries the same statements. Each sender and kind of notice has its own numbers, restarting every month."
      ru: "Приложенную форму отправляет владелец примыкающего пути; уведомление диспетчера содержит те же подтверждения. У каждого отправителя и вида уведомлений своя нумерация, заново каждый месяц."
  - clause: 3.10
    text:
      et: "Tugeva tuule piiri ei ole öeldud: see on üle 15 m/s või dispetšeri otsusel."
      en: "No figure is given for strong wind: it is over 15 m/s, or as the dispatcher declares."
      ru: "Порог сильного ветра не указан: это более 15 м/с либо решение диспетчера."
  - clause: 3.14
    text:
      et: "Millised numbrid on millisel riiulil, ei ole öeldud: need on nummerdatud tabeli järjekorras."
      en: "Which numbers lie on which rack is not stated: they are numbered in the table's order."
      ru: "Какие номера лежат на каком стеллаже, не указано: они пронумерованы в порядке таблицы."
  - clause: 4.3
    text:
      et: "Estakaadi lõpuni käimist nõutakse ka teedel 4 ja 5."
      en: "The walk to the end of the trestle is asked for on tracks 4 and 5 too."
      ru: "Проход до конца эстакады требуется и на путях 4 и 5."
  - clause: TKE §41(5)
    text:
      et: "Kattevaguneid nõutakse klassidele 1 ja 2 ning erilist ettevaatust nõudvaks märgitud vagunile, mitte igale naftatsisternile."
      en: "Barrier wagons are needed for classes 1 and 2 and for a wagon marked for special care, not for each oil tank."
      ru: "Вагоны прикрытия нужны для классов 1 и 2 и для вагона с отметкой об особой осторожности, а не для каждой нефтяной цистерны."
  - clause: TKE §48(9)
    text:
      et: "Laaditud vagun, mille kauba kohta ei ole midagi öeldud, loetakse 3. ohuklassi kuuluvaks."
      en: "A loaded wagon of whose goods nothing is said is taken to be of class 3."
      ru: "Гружёный вагон, о грузе которого ничего не сказано, считается вагоном класса 3."

training:
  - command: report_wagons
    minutes_ago: 410
    input:
      track: 13
      odd_shoes: 63
      even_shoes: 64
      wagons: |
        number,tare_t,load_t,danger_class
        73395634,24.1,60.3,3
        79939088,23.0,58.0,3
        71581763,23.0,60.4,3
        74140021,22.9,56.5,3
        76825546,23.5,55.7,3
        70506316,24.6,60.0,3
        70759543,22.9,57.8,3
        78611688,22.9,56.7,3
        75619130,23.7,60.3,3
        70987029,23.2,56.5,3
        73834525,24.6,58.9,3
        76110972,24.5,57.3,3
        70608161,23.1,57.4,3
        79538930,23.9,56.2,3
        75320846,24.5,55.8,3
        72251275,24.6,55.7,3
        70393178,24.7,57.6,3
        70901228,24.3,60.4,3
  - command: report_wagons
    minutes_ago: 260
    input:
      track: 6
      odd_shoes: 52
      even_shoes: 53
      wagons: |
        number,tare_t,load_t,danger_class
        78149838,23.8,60.7,3
        73294076,23.7,55.9,3
        74882184,23.1,60.3,3
        76140060,23.3,59.3,3
        79682985,23.2,61.2,3
        74751983,24.1,55.5,3
        73791469,24.9,55.9,3
        73143281,24.5,59.0,3
        72604945,23.8,59.4,3
        78329679,24.7,61.3,3
        71884993,24.6,60.8,3
        77329480,23.0,56.1,3
        78177102,23.6,61.0,3
        72559537,25.0,55.8,3
        70858311,22.9,58.9,3
        76023266,24.8,60.7,3
        73148348,23.7,59.9,3
        75507087,24.9,59.4,3
        75191676,22.8,60.9,3
        79176483,23.9,57.1,3
  - command: report_wagons
    minutes_ago: 150
    input:
      track: 17
      odd_shoes: 80
      even_shoes: 81
      wagons: |
        number,tare_t,load_t,danger_class
        76405950,24.3,0,3
        71227839,23.0,0,3
        75176743,23.3,0,3
        70618186,24.2,0,3
        72288079,24.0,0,3
        78055506,24.5,0,3
        73013948,23.6,0,3
        71356232,23.2,0,3
        77742302,24.1,0,3
        72596422,24.5,0,3
        74172255,23.6,0,3
        74099409,25.0,0,3
        79613519,24.1,0,3
        79137527,23.9,0,3
  - command: report_wagons
    minutes_ago: 95
    input:
      track: 2
      odd_shoes: 45
      even_shoes: 43 44
      wagons: |
        number,tare_t,load_t,danger_class
        77158871,23.5,0,3
        79271433,24.9,0,3
        73989212,23.5,0,3
        72419609,22.8,0,3
        71582522,24.3,0,3
        70870159,24.6,0,3
        71847776,23.3,0,3
        71586473,23.6,0,3
  - command: report_locomotive
    minutes_ago: 90
    input: {locomotive: ČME3 3512, track: 17, side: odd}

first_task:
  text:
    et: "Maardu helistab: vedur TEM2U 1201 toob 12 laaditud tsisterni. Võta need vastu ja lase kinnitada."
    en: "Maardu rings: TEM2U 1201 is bringing 12 loaded tanks. Receive them and have them secured."
    ru: "Звонит Маарду: TEM2U 1201 ведёт 12 гружёных цистерн. Примите их и организуйте закрепление."
  protocol: reception
  values:
    locomotives: TEM2U 1201
    wagons: |
      number,tare_t,load_t,danger_class
      74743543,24.5,60.9,3
      74737800,24.4,57.4,3
      71936306,24.4,61.0,3
      76604792,24.7,57.3,3
      70986955,24.2,58.8,3
      71486823,23.0,55.5,3
      76243609,24.0,60.7,3
      76856871,25.1,57.0,3
      76533975,22.8,55.8,3
      70624432,22.9,57.4,3
      79222907,23.5,55.3,3
      78159050,24.2,59.1,3
  hints:
    announce:
      et: "Hall kast näitab, mida öelda. Kontrolli väärtused üle ja vajuta nuppu."
      en: "The grey box shows what to say. Look the values over, and press the button."
      ru: "В сером поле — что сказать. Проверьте значения и нажмите кнопку."
    track:
      et: "Parim tee on valitud. Ava sobimatute loend, et näha põhjusi."
      en: "The best track is chosen. Open the list of unfit ones to see why."
      ru: "Лучший путь уже выбран. Откройте список непригодных, чтобы увидеть причины."
    stop_shunting:
      et: "Kirjuta tee number nii, nagu meeskond seda kordas. Proovi ka valet."
      en: "Type the track number as the crew repeats it. Try a wrong one too."
      ru: "Введите номер пути так, как его повторила бригада. Попробуйте и неверный."
    consent:
      et: "Enter märgib kinnituse ja läheb järgmisele. Teade jõuab ainult õppepostkasti."
      en: "Enter ticks a statement and goes to the next. The notice reaches only the training mailbox."
      ru: "Enter отмечает пункт и переходит к следующему. Уведомление попадёт только в учебный ящик."
    secure:
      et: "Numbrid on pakutud lähimast riiulist. Kustuta üks ja vaata, mis juhtub."
      en: "The numbers are offered from the nearest rack. Delete one, and see what happens."
      ru: "Номера предложены с ближайшего стеллажа. Удалите один и посмотрите, что будет."
    uncouple:
      et: "Kui pidurking on puudu, keeldutakse. Nupp ↩ viib tagasi kinnitamise juurde."
      en: "With a shoe missing this is refused. The ↩ button takes you back to the securing."
      ru: "Если башмака не хватает, будет отказ. Кнопка ↩ вернёт к закреплению."
