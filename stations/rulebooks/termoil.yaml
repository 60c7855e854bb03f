# The Termoil terminal's siding at Maardu, after its boundary crossing and shunting procedure of 2021.
# Figures and clause numbers are the document's. The wording is this project's own; replace it with your approved text.
format: 1
name: Termoil
description: {et: "Naftaterminali harutee Maardu jaama juures.", en: "An oil terminal's siding off Maardu station."}
language: et
time_zone: Europe/Tallinn
sides:
  odd: {et: "Maardu pool", en: "Maardu side"}
  even: {et: "kaugem pool", en: "far side"}

zones:
  - {id: first, name: {et: "Teed 1A ja 1–3, II ühendustee kaudu foorini M47", en: "Tracks 1A and 1–3, by connecting track II to signal M47"}}
  - {id: second, name: {et: "Teed 6–7, 11–14 ja 17–18, I ühendustee kaudu foorini M35", en: "Tracks 6–7, 11–14 and 17–18, by connecting track I to signal M35"}}

tracks:
  - id: I
    purpose: &connecting {et: "Ühendustee", en: "Connecting track"}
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
    note: {et: "Pöörmeni 218/218A on 768 m (54 tingvagunit, 64 tsisterni).", en: "To switch 218/218A it is 768 m (54 conventional wagons, 64 tanks)."}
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
    purpose: &holding {et: "Väljapanekutee", en: "Holding track"}
    uses: [reception, dispatch]
    length_m: 596
    odd_end: 202A
    even_end: 215
    conventional_wagons: 42
    physical_wagons: 49
    zone: first
    speed_kmh: 15
    hazards:
      - {kind: crossing, clause: 4.1.2, text: {et: "läbisõit PK 14+97.09: kuni 5 km/h, helisignaal, peata autod", en: "crossing at PK 14+97.09: 5 km/h, sound the horn, stop road traffic"}}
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
      - {kind: crossing, clause: 4.1.2, text: {et: "läbisõit PK 15+00.66: kuni 5 km/h, helisignaal, peata autod", en: "crossing at PK 15+00.66: 5 km/h, sound the horn, stop road traffic"}}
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
    purpose: &loading {et: "Laadimistee", en: "Loading track"}
    uses: [loading]
    length_m: 523
    odd_end: 217
    even_end: buffer
    conventional_wagons: 37
    physical_wagons: 43
    front_wagons: 38
    speed_kmh: 5
    hazards:
      - {kind: crossing, clause: 4.1.2, text: {et: "läbisõit PK 15+11.33: kuni 5 km/h, helisignaal, peata autod", en: "crossing at PK 15+11.33: 5 km/h, sound the horn, stop road traffic"}}
      - {kind: clearance, clause: 4.2.1, text: {et: "estakaad 2200 mm teljest (norm 2450): ära sõida sellel küljel", en: "unloading rack 2200 mm from the centre line (norm 2450): do not ride on that side"}}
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
      - {kind: crossing, clause: 4.1.2, text: {et: "läbisõit PK 15+11.65: kuni 5 km/h, helisignaal, peata autod", en: "crossing at PK 15+11.65: 5 km/h, sound the horn, stop road traffic"}}
      - {kind: clearance, clause: 4.2.1, text: {et: "estakaad 2210 mm teljest (norm 2450): ära sõida sellel küljel", en: "unloading rack 2210 mm from the centre line (norm 2450): do not ride on that side"}}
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
      - &front {kind: other, clause: 1.6, text: {et: "laadimisfrondil kuni 5 km/h", en: "5 km/h at the loading front"}}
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
      - {kind: crossing, clause: 4.1.2, text: {et: "läbisõit PK 15+21.24: kuni 5 km/h, helisignaal, peata autod", en: "crossing at PK 15+21.24: 5 km/h, sound the horn, stop road traffic"}}
      - &between {kind: crossing, clause: 4.1.2, text: {et: "läbisõit PK 18+85.15 (220–221): kuni 5 km/h, helisignaal, peata autod", en: "crossing at PK 18+85.15 (220–221): 5 km/h, sound the horn, stop road traffic"}}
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
    purpose: &reception {et: "Vastuvõtu-saatetee", en: "Reception and dispatch track"}
    uses: [reception, dispatch]
    length_m: 1025
    odd_end: 206
    even_end: 228
    conventional_wagons: 73
    physical_wagons: 85
    zone: second
    speed_kmh: 15
    hazards:
      - {kind: crossing, clause: 4.1.2, text: {et: "läbisõit PK 16+73.58: kuni 5 km/h, helisignaal, peata autod", en: "crossing at PK 16+73.58: 5 km/h, sound the horn, stop road traffic"}}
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
      - {kind: clearance, clause: 4.2.1, text: {et: "estakaadi vundament 13. tee pool 2050 mm teljest (norm 2450): ära sõida sellel küljel", en: "trestle footing toward track 13 2050 mm from the centre line (norm 2450): do not ride on that side"}}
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
      - {kind: clearance, clause: 4.2.1, text: {et: "estakaadi vundament 12. tee pool 2320 mm teljest (norm 2450): ära sõida sellel küljel", en: "trestle footing toward track 12 2320 mm from the centre line (norm 2450): do not ride on that side"}}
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
      - {kind: clearance, clause: 4.2.1, text: {et: "estakaadi vundament teepeenral 2160 mm teljest (norm 2450): ära sõida sellel küljel", en: "trestle footing on the shoulder 2160 mm from the centre line (norm 2450): do not ride on that side"}}
  - id: 10
    purpose: &stabling {et: "Vedurite seisutee", en: "Locomotive siding"}
    uses: [locomotives]
    length_m: 114
    odd_end: 214
    even_end: buffer
    standing: false
    standing_clause: 3.15
  - id: 8
    purpose: &stub {et: "Umbtee veduri ümbersõiduks", en: "Run-round stub"}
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
    purpose: &through {et: "Läbisõidutee", en: "Through track"}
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
    - {id: 1A-3, shoes: 46, tracks: [1A, 1, 2, 3], name: {et: "Teede 1A ja 1–3 vahel", en: "Between tracks 1A and 1–3"}}
    - {id: 4-5, shoes: 5, tracks: [4, 5], name: {et: "Teede 4 ja 5 estakaad", en: "Trestle of tracks 4 and 5"}}
    - {id: 6-7, shoes: 11, tracks: [6, 7], name: {et: "Teede 6 ja 7 estakaad", en: "Trestle of tracks 6 and 7"}}
    - {id: 11-14, shoes: 17, tracks: [11, 12, 13, 14], name: {et: "Teed 11–14, pöörmed 210–212", en: "Tracks 11–14, switches 210–212"}}
    - {id: 17-18, shoes: 8, tracks: [17, 18], name: {et: "Teed 17–18, pööre 213", en: "Tracks 17–18, switch 213"}}
    - {id: 25, shoes: 2, tracks: [25], name: {et: "Tee 25, pööre 219", en: "Track 25, switch 219"}}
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
  - {id: dispatcher, kind: own, email: dispetser@termoil.example, name: {et: "Harutee dispetšer", en: "Siding dispatcher"}}
  - {id: maardu, kind: station, email: jaamakorraldaja@maardu.example, name: {et: "Maardu jaamakorraldaja", en: "Maardu station officer"}}
  - {id: carrier, kind: carrier, email: tellimused@vedaja.example, name: {et: "Vedaja", en: "The carrier"}}
  - {id: abemi, kind: railway, email: raudtee@abemi.example, switches: [209, 218/218A], name: ABEMI Laotenused}
  - {id: estma, kind: railway, email: raudtee@estma.example, switches: [209, 218/218A], name: Estma Terminaal}
  - {id: exmet, kind: railway, email: raudtee@exmet.example, switches: [202A], via: 1A, name: Exmet}

speakers:
  dispatcher: {et: "Dispetšer", en: "Dispatcher"}
  station: {et: "Maardu jaamakorraldaja", en: "Maardu station officer"}
  crew: {et: "Manöövrijuht", en: "Shunting master"}
  siding_crew: {et: "Haruteel töötav manöövrijuht", en: "Shunting master on the siding"}
  operator: {et: "Vanemoperaator", en: "Senior operator"}

protocols:
  - id: reception
    title: {et: "Vastuvõtt", en: "Reception"}
    steps:
      - id: announce
        title: {et: "Lepi koosseis Maarduga kokku", en: "Agree the consist with Maardu"}
        kind: permission
        clause: 2.23.1
        speaker: dispatcher
        listener: station
        phrase: "Kokku lepitud: vedur {locomotive}, vaguneid {wagon_count}, pikkus {length} m, väljub kell {time} mööda {line} ühendusteed."
        fields: [delivery, locomotives, wagons, loaded_count, empty_count, load, line, time, carrier, propelled, bound_for, painted_so]
        rules: [admitted, loads]
        shows: [consist]
      - id: track
        title: {et: "Vali vastuvõtutee", en: "Choose the track"}
        kind: permission
        clause: 2.24.5
        fields: [reception_track, crossing]
        rules: [fit_for_reception]
        shows: [consist]
        back_to: announce
      - &stop_shunting
        id: stop_shunting
        title: {et: "Peata manöövritöö paaritus kõrikus", en: "Stop shunting in the odd throat"}
        kind: permission
        clause: 2.23.2
        when: [others_on_site]
        speaker: dispatcher
        listener: siding_crew
        phrase: "Lõpetage manöövritöö paaritus kõrikus. Võtan Maardust koosseisu teele {track}."
        reply: "Manöövritöö on lõpetatud. Koosseis tuleb teele {read_back}."
        fields: [read_back]
        rules: [throat_free, read_back_matches]
      - &no_shunting
        id: no_shunting
        title: {et: "Veendu, et paaritus kõrikus ei liigu miski", en: "Make sure that nothing moves in the odd throat"}
        kind: permission
        clause: 2.22
        when: [not_others_on_site]
        rules: [throat_free]
      - id: radio
        title: {et: "Kontrolli raadiosidet ja teata tee", en: "Check the radio and give the track"}
        kind: permission
        clause: 2.24.1
        speaker: dispatcher
        listener: crew
        phrase: "Vedur {locomotive}, siin harutee dispetšer, kuidas kuulete? Võtan teid teele {track}."
        reply: "Kuulen hästi. Sõidame teele {read_back}."
        fields: [read_back]
        rules: [read_back_matches]
      - id: consent
        title: {et: "Anna nõusolek vastuvõtuks", en: "Give consent to receive"}
        kind: permission
        clause: 2.23.5
        speaker: dispatcher
        listener: station
        phrase: "Harutee on valmis. Võtan koosseisu vastu {line} ühendusteelt teele {track}, kuni kella {until}. Dispetšer {dispatcher}."
        confirm: &readiness
          - {et: "Harutee on tehniliselt korras", en: "The siding is in working order"}
          - {et: "Gabariidid on vabad", en: "Clearances are free"}
          - {et: "Teed on pimedal ajal valgustatud", en: "The tracks are lit if it is dark"}
          - {et: "Vagunid on kinnitatud, väravad avatud ja kinnitatud", en: "Wagons are secured; gates are open and fastened"}
          - {et: "Inimesed ja masinad on teedest eemal", en: "People and machines are clear of the tracks"}
          - {et: "Laadimistööd on lõpetatud", en: "Loading work has ended"}
          - {et: "Läbisõidud on vabad ja liiklus neil peatatud", en: "The crossings are clear and their traffic stopped"}
        fields: [means, valid_until, taken_by]
        rules: [admitted, loads, fit_for_reception, statements_true]
        effects: [reserve_tracks, reserve_throat, give_consent]
        back_to: track
      - id: crew_checks
        title: {et: "Meeskonna kontrollid Maardus", en: "The crew's checks at Maardu"}
        clause: 2.24.2
        when: [has_wagons]
        speaker: crew
        listener: dispatcher
        phrase: "Vagunid on üle vaadatud, pidurite lühiproov tehtud, pidurkingad ära võetud."
        confirm: &crew_checks
          - {et: "Vagunid on üle vaadatud", en: "The wagons are inspected"}
          - {et: "Pidurite lühiproov on tehtud", en: "The short brake test is done"}
          - {et: "Pidurkingad on ära võetud", en: "The shoes are off"}
        watch: &notice_holds [statements_true, track_still_clear, consent_stands]
        again: [consent]
      - id: station_permission
        title: {et: "Maardu lubab väljuda", en: "Maardu permits the departure"}
        clause: 2.23.4
        speaker: station
        listener: crew
        phrase: "Vedur {locomotive}, luban sõita haruteele mööda {line} ühendusteed. Minge üle harutee kanalile 154,45 MHz."
        watch: *notice_holds
        again: [consent]
      - id: stop
        title: {et: "Koosseis peatub sissesõidupöörme ees", en: "The consist stops before the entry switch"}
        clause: 2.24.3
        speaker: crew
        listener: dispatcher
        phrase: "Seisame pöörangu {stop_before} ees."
        watch: *notice_holds
        again: [consent]
      - id: route
        title: {et: "Anna korraldus matk valmistada ja sisse sõita", en: "Order the route and the entry"}
        kind: permission
        clause: 2.21
        speaker: dispatcher
        listener: crew
        phrase: "Valmistage matk teele {track} ja sõitke sisse, kiirus kuni {speed} km/h."
        rules: [track_still_clear, throat_free]
        shows: [briefing]
        again: [consent]
      - id: arrival
        title: {et: "Koosseis on saabunud", en: "The consist has arrived"}
        clause: 2.24.7
        speaker: crew
        listener: dispatcher
        phrase: "Oleme teel {track} piirdetulpade vahel. Kõrik on vaba."
        watch: [track_still_clear]
        effects: [arrive, release_throat, spend_consent]
      - &secure
        id: secure
        title: {et: "Kinnita vagunid", en: "Secure the wagons"}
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
        title: {et: "Luba vedur lahti haakida", en: "Permit uncoupling"}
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
    title: {et: "Manööver", en: "Shunting"}
    steps:
      - id: plan
        title: {et: "Kavanda manööver", en: "Plan the move"}
        kind: permission
        clause: 2.14
        speaker: dispatcher
        listener: crew
        phrase: "Vedur {locomotive}, tööplaan: teelt {source} teele {track}, vaguneid {wagon_count}."
        fields: [locomotive, source, count, side, track, entry, join, crossing, keep_coupled, work_order]
        rules: [wagons_in_place, not_sorted, loads, zones, route_open, fit_for_shunting]
        effects: [reserve_tracks, engage_locomotive, order_work]
        shows: [consist]
      - id: front
        title: {et: "Vanemoperaator kinnitab, et front on valmis", en: "The senior operator confirms the front"}
        kind: permission
        clause: 2.25.12
        when: [at_front]
        speaker: operator
        listener: dispatcher
        phrase: "Front on manöövriks valmis ja tõkkepuud avatud. Jälgin tööd. Vanemoperaator {person}."
        confirm:
          - {et: "Laadimine on lõpetatud", en: "Loading has ended"}
          - {et: "Estakaadi ülemised ja alumised seadmed on eemale viidud", en: "The rack's upper and lower fittings are swung clear"}
          - {et: "Ülekäigusillad on üleval ja kinnitatud", en: "The gangways are raised and fastened"}
          - {et: "Tsisternide seadmed on sõiduasendis", en: "The tanks' fittings are in their travelling position"}
          - {et: "Kõik töötajad on alalt lahkunud", en: "Everyone has left the area"}
          - {et: "Liiklus läbisõitudel on peatatud", en: "Traffic on the crossings is stopped"}
          - {et: "Tõkkepuud on avatud", en: "The barriers are open"}
        fields: [person]
        effects: [confirm_front]
      - id: approach
        title: {et: "Saada vedur vagunite juurde", en: "Send the locomotive to the wagons"}
        kind: permission
        clause: 2.25.11
        when: [needs_approach]
        speaker: dispatcher
        listener: crew
        phrase: &approach "Vedur {locomotive}, sõitke teele {source} ({source_end}) ja haakige vagunite külge."
        fields: [crossing]
        rules: [wagons_in_place, approach_open, zones, fronts_ready]
        effects: [reserve_approach]
        again: [front]
      - &couple
        id: couple
        title: {et: "Vedur on külge haagitud", en: "The locomotive is coupled"}
        clause: 2.25.8
        when: [has_wagons]
        speaker: crew
        listener: dispatcher
        phrase: "Vedur on teel {source} vagunite külge haagitud."
        effects: [couple, release_throat]
      - &brakes
        id: brakes
        title: {et: "Ülevaatus ja piduriproov", en: "Inspection and brake test"}
        clause: 2.7
        when: [has_wagons]
        speaker: crew
        listener: dispatcher
        phrase: "Vagunid on üle vaadatud, automaatpidurid sees ja proovitud."
        confirm:
          - {et: "Vagunid on üle vaadatud", en: "The wagons are inspected"}
          - {et: "Automaatpidurid on sisse lülitatud ja proovitud", en: "The air brakes are on and tested"}
        effects: [test_brakes]
      - &secure_staying
        id: secure_staying
        title: {et: "Kinnita maha jäävad vagunid", en: "Secure the wagons that stay"}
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
        title: {et: "Luba vagunid lahutada", en: "Permit parting the wagons"}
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
        title: {et: "Käsi pidurkingad ära võtta", en: "Order the shoes off"}
        kind: permission
        clause: 2.25.9
        when: [shoes_under]
        speaker: dispatcher
        listener: crew
        phrase: "Teie vagunite all on pidurkingi {shoe_count}. Võtke need ära ja öelge numbrid."
        rules: [coupled_and_tested, parted]
        again: [brakes]
      - &shoes_off
        id: shoes_off
        title: {et: "Pidurkingad on ära võetud", en: "The shoes are off"}
        clause: 3.12
        when: [shoes_under]
        speaker: crew
        listener: dispatcher
        phrase: "Ära võetud: {shoes_removed}."
        fields: [removed_shoes, shoes_kept]
        effects: [remove_shoes]
      - id: walk_out
        title: {et: "Manöövrijuht kontrollib koosseisu frondil", en: "The shunting master checks the consist at the front"}
        clause: 4.4
        when: [from_front, has_wagons]
        speaker: crew
        listener: dispatcher
        phrase: "Käisin estakaadi alguses ja koosseisu sabas. Takistusi ei ole."
      - id: walk_in
        title: {et: "Manöövrijuht kontrollib, et front on vaba", en: "The shunting master checks that the front is clear"}
        clause: 4.3
        when: [to_front]
        speaker: crew
        listener: dispatcher
        phrase: "Olen estakaadi lõpus. Tee {track} on liikumiseks vaba."
      - id: permit
        title: {et: "Luba liikuda", en: "Permit the move"}
        kind: permission
        clause: 2.25.11
        speaker: dispatcher
        listener: crew
        phrase: "Vedur {locomotive}, luban sõita teelt {source} teele {track}, tõugeteta, kiirus kuni {speed} km/h."
        fields: [crossing]
        rules: [wagons_in_place, coupled_and_tested, parted, shoes_off, staying_secured, loads, zones, route_open, fit_for_shunting, fronts_ready]
        effects: [reserve_throat]
        shows: [briefing]
        again: [shoes_off, front]
      - id: moved
        title: {et: "Manööver on tehtud", en: "The move is made"}
        speaker: crew
        listener: dispatcher
        phrase: "Oleme teel {track} piirdetulpade vahel."
        watch: [shoes_off, route_open, fronts_idle]
        effects: [shunt, release_throat]
      - *secure
      - *uncouple

  - id: dispatch
    title: {et: "Ärasaatmine", en: "Dispatch"}
    steps:
      - id: choose
        title: {et: "Vali ärasaadetavad vagunid", en: "Choose the wagons to send"}
        kind: permission
        clause: 2.25.1
        fields: [locomotive, source, count, line, weight_t, crossing, weight_norm_t, length_confirmed_by]
        rules: [wagons_in_place, fit_for_dispatch, not_sorted, traction, loads, zones]
        effects: [reserve_source, engage_locomotive]
        shows: [consist]
      - &approach_to_send
        id: approach
        title: {et: "Saada vedur vagunite juurde", en: "Send the locomotive to the wagons"}
        kind: permission
        clause: 2.25.11
        when: [needs_approach]
        speaker: dispatcher
        listener: crew
        phrase: *approach
        fields: [crossing]
        rules: [wagons_in_place, approach_open, zones]
        effects: [reserve_approach]
      - *couple
      - *brakes
      - *secure_staying
      - *part
      - *order_shoes_off
      - *shoes_off
      - id: route
        title: {et: "Käsi ärasaatematk valmistada", en: "Order the departure route"}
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
        title: {et: "Matk on valmis", en: "The route is ready"}
        clause: 2.25.6
        speaker: crew
        listener: dispatcher
        phrase: "Matk teelt {source} {line} ühendusteele on valmis. Oleme väljumiseks valmis."
      - id: agree
        title: {et: "Lepi väljumine Maarduga kokku", en: "Agree the departure with Maardu"}
        clause: 2.25.5
        speaker: dispatcher
        listener: station
        phrase: "Vedur {locomotive}, vaguneid {wagon_count}, pikkus {length} m, väljub kell {time} mööda {line} ühendusteed. Kas lubate saata?"
        reply: "Luban saata. Jaamakorraldaja {person}."
        confirm:
          - {et: "Maardu lubab koosseisu saata", en: "Maardu permits sending the consist"}
        fields: [time, person]
        effects: [note_person]
        back_to: route
      - id: permit
        title: {et: "Luba väljuda", en: "Permit the departure"}
        kind: permission
        clause: 2.25.6
        speaker: dispatcher
        listener: crew
        phrase: "Vedur {locomotive}, luban sõita Maardu jaama mööda {line} ühendusteed, haruteel kuni {speed} km/h. Minge üle jaama kanalile."
        rules: [wagons_in_place, coupled_and_tested, parted, shoes_off, shoes_returned, staying_secured, traction, loads, route_open, throat_free]
        shows: [briefing]
        again: [shoes_off]
        back_to: route
      - &channel
        id: channel
        title: {et: "Meeskond vahetab raadiokanalit", en: "The crew changes the radio channel"}
        clause: 2.6.2
        speaker: crew
        listener: station
        phrase: "Maardu, siin vedur {locomotive} kanalil 153,050 MHz. Kuidas kuulete?"
        watch: &way_out_holds [shoes_off, route_open]
      - id: departure
        title: {et: "Koosseis on väljunud", en: "The consist has left"}
        clause: 2.25.13
        watch: *way_out_holds
        effects: [wagons_leave, locomotive_leaves]
      - &siding_clear
        id: clear
        title: {et: "Harutee on vaba", en: "The siding is clear"}
        clause: 2.25.10
        speaker: crew
        listener: dispatcher
        phrase: "Oleme Maardu jaamas. Harutee on vaba."

  - id: passage_in
    title: {et: "Läbisõit Maardust liituvale raudteele", en: "Passage from Maardu to a connected railway"}
    rare: true
    steps:
      - id: announce
        title: {et: "Lepi läbisõit kokku", en: "Agree the passage"}
        kind: permission
        clause: 2.25.15
        fields: &passage_fields [railway, locomotives, wagons, loaded_count, empty_count, load, line, time, crossing, propelled, painted_so]
        rules: &passage_rules [admitted, loads, zones, route_open]
        shows: [consist]
      - &hold_shunting
        id: stop_shunting
        title: {et: "Peata manöövritöö paaritus kõrikus", en: "Stop shunting in the odd throat"}
        kind: permission
        clause: 2.22
        when: [others_on_site]
        speaker: dispatcher
        listener: siding_crew
        phrase: "Lõpetage manöövritöö paaritus kõrikus. Läbi sõidab koosseis, liituv raudtee {railway}."
        reply: "Manöövritöö on lõpetatud."
        rules: [throat_free]
      - id: consent
        title: {et: "Anna nõusolek läbisõiduks", en: "Give consent to the passage"}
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
        title: {et: "Koosseis peatub sissesõidupöörme ees", en: "The consist stops before the entry switch"}
        clause: 2.24.3
        speaker: crew
        listener: dispatcher
        phrase: "Seisame pöörangu {stop_before} ees."
        watch: [statements_true, route_open, consent_stands]
        again: [consent]
      - id: route
        title: {et: "Luba läbi sõita", en: "Permit the passage"}
        kind: permission
        clause: 2.25.15
        speaker: dispatcher
        listener: crew
        phrase: "Valmistage matk ja sõitke läbi, saaja {railway}. Vaguneid haruteel ei sorteerita."
        confirm:
          - {et: "Liituva raudtee omanik on valmis vastu võtma", en: "The connected railway's owner is ready to receive"}
        rules: [route_open, throat_free]
        shows: [briefing]
      - id: clear
        title: {et: "Koosseis on haruteelt lahkunud", en: "The consist has left the siding"}
        speaker: crew
        listener: dispatcher
        phrase: "Oleme piirimärgi taga. Harutee on vaba."
        watch: [route_open]

  - id: passage_out
    title: {et: "Läbisõit liituvalt raudteelt Maardusse", en: "Passage from a connected railway to Maardu"}
    rare: true
    steps:
      - id: announce
        title: {et: "Lepi läbisõit kokku", en: "Agree the passage"}
        kind: permission
        clause: 2.25.15
        fields: *passage_fields
        rules: *passage_rules
        shows: [consist]
      - *hold_shunting
      - id: permit
        title: {et: "Luba läbi sõita", en: "Permit the passage"}
        kind: permission
        clause: 2.25.6
        speaker: dispatcher
        listener: crew
        phrase: "Vedur {locomotive}, valmistage matk ja sõitke Maardu jaama mööda {line} ühendusteed. Vaguneid haruteel ei sorteerita."
        confirm:
          - {et: "Vagunid on üle vaadatud, pidurid proovitud ja pidurkingad ära võetud", en: "The wagons are inspected, the brakes tested and the shoes off"}
          - {et: "Maardu lubab koosseisu saata", en: "Maardu permits sending the consist"}
        fields: [person, weight_t, weight_norm_t, length_confirmed_by]
        rules: [loads, zones, route_open, traction]
        effects: [reserve_tracks, reserve_throat, note_person]
        shows: [briefing]
        back_to: announce
      - *siding_clear

  - id: hand_on
    title: {et: "Seisvad vagunid liituvale raudteele", en: "Standing wagons to a connected railway"}
    rare: true
    steps:
      - id: choose
        title: {et: "Vali vagunid", en: "Choose the wagons"}
        kind: permission
        clause: 2.25.15
        fields: [locomotive, source, count, railway, crossing]
        rules: [wagons_in_place, fit_for_dispatch, not_sorted, loads, zones]
        effects: [reserve_source, engage_locomotive]
        shows: [consist]
      - *approach_to_send
      - *couple
      - *brakes
      - *secure_staying
      - *part
      - *order_shoes_off
      - *shoes_off
      - id: permit
        title: {et: "Luba väljuda", en: "Permit the departure"}
        kind: permission
        clause: 2.25.15
        speaker: dispatcher
        listener: crew
        phrase: "Vedur {locomotive}, valmistage matk ja sõitke teelt {source} liituvale raudteele, saaja {railway}."
        confirm:
          - {et: "Liituva raudtee omanik on valmis vastu võtma", en: "The connected railway's owner is ready to receive"}
        rules: [wagons_in_place, coupled_and_tested, parted, shoes_off, shoes_returned, staying_secured, loads, route_open]
        effects: [reserve_tracks, reserve_throat]
        shows: [briefing]
        again: [shoes_off]
      - id: clear
        title: {et: "Koosseis on haruteelt lahkunud", en: "The consist has left the siding"}
        speaker: crew
        listener: dispatcher
        phrase: "Oleme piirimärgi taga. Harutee on vaba."
        watch: *way_out_holds
        effects: [wagons_leave, locomotive_leaves]

notices:
  readiness:
    title: {et: "Valmisolekuteade", en: "Readiness notice"}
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
    title: {et: "Liituva raudtee valmisolekuteade", en: "Connected railway's readiness notice", ru: "Уведомление примыкающей железной дороги о готовности"}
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
    title: {et: "Tagasivõtmise teade", en: "Withdrawal"}
    acknowledge_within_min: 5
    subject: "TAGASI VÕETUD: {notice_subject}"
    body: |
      Teade „{notice_subject}“ ei kehti enam. Ärge selle järgi tegutsege.
      Põhjus: {reason}

      {signer}, {sender}, {issued_at}
  work_order:
    title: {et: "Töötellimus", en: "Work order"}
    subject: "Manöövritöö tellimus nr {number}, {date}: {station}"
    body: |
      Saaja: {carrier}
      Tellin järgmise manöövritöö alates {time}.

      {text}
      Vagunid: {wagons}

      {signer}, {sender}, {issued_at}
  collection:
    title: {et: "Äratoomisteade", en: "Collection notice"}
    subject: "Vagunid on äratoomiseks valmis, teade nr {number}, {date}: {station}"
    body: |
      Saaja: {carrier}
      Vagunid saab ära tuua alates {time}.

      {text}
      Vagunid: {wagons}

      {signer}, {sender}, {issued_at}
  warning_order:
    title: {et: "Hoiatuse tellimus", en: "Warning order"}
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
    title: {et: "Hoiatuse muudatus", en: "Warning change"}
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
    title: {et: "Hoiatuse tühistamine", en: "Warning cancellation"}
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
  weight_unknown: 1.7
  wind_shoes_missing: 3.10
  wrong_purpose: 2.24.4
  zone_crossing: 2.18
  zone_taken: 2.17

facts:
  - {clause: 1.2, text: {et: "Piirimärgid on pöörmest 57 ühendusteel 501 56 m ja ühendusteel 20 110 m kaugusel.", en: "The boundary marks stand 56 m from switch 57 on connecting track 501, and 110 m from it on connecting track 20."}}
  - {clause: 1.3, text: {et: "ABEMI liitub pöörmetega 209 ja 218/218A, Estma omakorda ABEMI kaudu. Exmet liitub teelt 1A pöörmega 202A.", en: "ABEMI joins at switches 209 and 218/218A, and Estma through ABEMI. Exmet joins from track 1A at switch 202A."}}
  - {clause: 2.5, text: {et: "Raadio: haruteel 154,45 MHz, Maardu jaamas 153,050 MHz. Rikke korral antakse heli- ja käsisignaale.", en: "Radio: 154.45 MHz on the siding, 153.050 MHz at Maardu. If it fails, sound and hand signals are used."}}
  - {clause: 2.8, text: {et: "Piiri võib ületada vedur või vagunid ees.", en: "The boundary may be crossed with the locomotive or the wagons ahead."}}
  - {clause: 2.10, text: {et: "Vaguneid ei tõugata lahti ega liigutata käsitsi (ka 2.25.14).", en: "Wagons are never kicked, nor moved by hand (also 2.25.14)."}}
  - {clause: 2.11, text: {et: "Kõik pöörangud on lukuta käsipöörangud; neid seab manöövrijuht. Foore M35 ja M47 hooldab Eesti Raudtee.", en: "All switches are worked by hand, without locks, by the shunting master. The main-line railway maintains signals M35 and M47."}}
  - {clause: 2.15, text: {et: "Teid on kokku 16 364 m.", en: "The tracks total 16,364 m."}}
  - {clause: 3.9, text: {et: "Teedel 4–7 pannakse pidurking estakaadipoolsele rööpale, mujal riiulipoolsele.", en: "On tracks 4–7 a shoe goes on the rail inside the trestle; elsewhere, on the rail nearer the rack."}}

readings:
  - {clause: 3.15, text: {et: "Lisa 3 kalle on promillides, kuigi päis ütleb protsent. Kehtib trükitud tabel.", en: "Annex 3's gradient is in per mille, although its heading says percent. The printed table governs."}}
  - {clause: 3.15, text: {et: "Igal teel lisandub üks pidurking vastasotsa. Kahe vahemiku vahele jääv telgede arv võtab suurema normi; viimasest vahemikust edasi normi ei ole.", en: "Every track adds one shoe at the opposite end. A count between two bands takes the higher; past the last band there is no norm."}}
  - {clause: 3.15, text: {et: "Kui grupis on kas või üks tühi või teadmata koormaga vagun, kehtib tühjade norm.", en: "A group with any empty wagon, or one whose load is unknown, uses the empty norm."}}
  - {clause: 2.16, text: {et: "7a, 7b, 11a ja 11b on teede 7 ja 11 osad: neil on ühine hõivatus ja norm.", en: "7a, 7b, 11a and 11b are parts of 7 and 11: they share their occupancy and use their norms."}}
  - {clause: 2.16, text: {et: "Tee 1A on tabelis 2 596 m ja lisas 3 648 m: kehtib 596 m. Tee 2 otstarve on tabeli 2 järgi.", en: "Track 1A is 596 m in table 2 and 648 m in annex 3: 596 m applies. Track 2's purpose is that of table 2."}}
  - {clause: 2.16, text: {et: "Laadimisteele ei lubata rohkem vaguneid, kui mahub frondile, kuigi tee on pikem.", en: "A loading track takes no more wagons than its front holds, although the track is longer."}}
  - {clause: 2.21, text: {et: "I ühendusteelt tulles peatutakse lähema pöörangu, 200 ees (2.24.3), mitte 218/218A ees.", en: "A consist from connecting track I stops before the nearer switch, 200 (2.24.3), and not 218/218A."}}
  - {clause: 1.1, text: {et: "Kuidas ühendusteed 20 ja 501 vastavad teedele I ja II, ei ole öeldud. Kasutame nimesid I ja II.", en: "How connecting tracks 20 and 501 map to I and II is not stated. I and II are used."}}
  - {clause: 1.7, text: {et: "Pikkusnormi 50-55 puhul on 50 lubatud, kuni 55 vajab kinnitust ja üle selle on keelatud. Pikkus arvestatakse 12 m tsisternides.", en: "Of a length norm such as 50-55, the lower passes, up to the higher needs a confirmation, and more is refused. Length counts in tanks of 12 m."}}
  - {clause: 1.7, text: {et: "Puuduv veduri pikkus või kaalunorm küsitakse. Mitme veduri norme ei liideta: kehtima peab igaühe oma.", en: "A missing locomotive length or weight norm is asked for. Several locomotives' norms are not added up: each one's own must hold."}}
  - {clause: 1.6, text: {et: "Teede 8, 10 ja 19–23 kiirust ei ole öeldud.", en: "No speed is stated for tracks 8, 10 and 19–23."}}
  - {clause: 2.17, text: {et: "Teed 4, 5, 8, 10, 19–23 ja 25 ei ole kummaski piirkonnas: neile sõiduks on vaja punkti 2.18 luba. Sama luba on vaja teise piirkonna ühendustee kasutamiseks.", en: "Tracks 4, 5, 8, 10, 19–23 and 25 are in neither zone: entering them needs the permission of 2.18. So does using the other zone's connecting track."}}
  - {clause: 2.24.4, text: {et: "Vastu võetakse ainult vabale teele.", en: "A consist is received only onto a free track."}}
  - {clause: 2.23.5, text: {et: "Mis tahes laadimistöö või kinnitamata grupp haruteel takistab nõusolekut.", en: "Any loading work, or any unsecured group on the siding, stands against a consent."}}
  - {clause: 2.23.5, text: {et: "Lisatud vormi saadab liituva raudtee omanik; dispetšeri enda teates on samad kinnitused. Igal saatjal ja teateliigil on oma numbrid, mis algavad iga kuu uuesti.", en: "The annexed form is a connected railway's; the dispatcher's own notice carries the same statements. Each sender and kind of notice has its own numbers, restarting every month."}}
  - {clause: 3.10, text: {et: "Tugeva tuule piiri ei ole öeldud: see on üle 15 m/s või dispetšeri otsusel.", en: "No figure is given for strong wind: it is over 15 m/s, or as the dispatcher declares."}}
  - {clause: 3.14, text: {et: "Millised numbrid on millisel riiulil, ei ole öeldud: need on nummerdatud tabeli järjekorras.", en: "Which numbers lie on which rack is not stated: they are numbered in the table's order."}}
  - {clause: 4.3, text: {et: "Estakaadi lõpuni käimist nõutakse ka teedel 4 ja 5.", en: "The walk to the end of the trestle is asked for on tracks 4 and 5 too."}}
  - {clause: TKE §41(5), text: {et: "Kattevaguneid nõutakse klassidele 1 ja 2 ning erilist ettevaatust nõudvaks märgitud vagunile, mitte igale naftatsisternile.", en: "Barrier wagons are needed for classes 1 and 2 and for a wagon marked for special care, not for each oil tank."}}
  - {clause: TKE §48(9), text: {et: "Laaditud vagun, mille kauba kohta ei ole midagi öeldud, loetakse 3. ohuklassi kuuluvaks.", en: "A loaded wagon of whose goods nothing is said is taken to be of class 3."}}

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
