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
  - {id: carrier, kind: carrier, email: tellimused@vedaja.example, name: {et: "Vedaja", en: "The carrier", ru: "Перевозчик"}}
  - {id: depot, kind: railway, switches: [21], via: 17, name: Viljandi Naftabaas}

emergency:
  - {clause: 8, name: {et: "Päästerong või -auto", en: "Rescue train or lorry", ru: "Восстановительный поезд или автомобиль"}, reach: {et: "rongidispetšeri kaudu", en: "through the train dispatcher", ru: "через поездного диспетчера"}}
  - {clause: 8, name: {et: "Päästeamet, kiirabi ja politsei", en: "Rescue service, ambulance and police", ru: "Спасатели, скорая помощь и полиция"}, reach: "112"}

trains:
  officer: Jaamakorraldaja
  control:
    centre: {et: "Türi liiklusjuhtimiskeskus", en: "the traffic centre at Türi", ru: "диспетчерский центр в Türi"}
    centre_officer: Dispetšer
  fault_book: LA-46
  complete_by: axle_counter
  lines:
    - {id: vohma, name: Võhma, side: odd, entry_signal: A, route_min: {entry: 10, exit: 5}, protected_kinds: [freight]}
  # Section 9 gives the minutes. It says neither when winter is nor when it is dark.
  fault_additions:
    winter_min: 10
    winter_months: [11, 12, 1, 2, 3]
    darkness_min: 5
    daylight: {1: 10-15, 2: 9-16, 3: 8-17, 4: 7-19, 5: 6-21, 6: 5-21, 7: 5-21, 8: 7-20, 9: 8-18, 10: 9-16, 11: 9-15, 12: 10-15}
  # Sections 3 and 14.
  tracks:
    - {id: IA, kinds: &all [passenger, freight, work, locomotive], main: true, long_trains: false}
    - {id: I, kinds: *all, main: true, dangerous_goods: true, out_of_gauge: true, long_trains: false, via: {odd: [IA]}}
    - {id: 2, kinds: [passenger], long_trains: false, via: {odd: [IA]}}
    - {id: 3, kinds: [freight, work, locomotive], dangerous_goods: true, out_of_gauge: true}
  work_trains_share_tracks: true
  # Sections 16 and 17.
  authorities:
    - id: order
      way: entry
      means: radio
      name: &order {et: "Registreeritav käsk raadio teel", en: "Numbered order by radio", ru: "Регистрируемый приказ по радио"}
      wording: "Käsk {order_number}, kell {clock}. Rong {train}: möödu keelavast sissesõidufoorist {entry_signal} ja sõida Viljandi jaama teele {train_track}. Matk on valmis. {officer}."
    - id: calling_on
      way: entry
      means: signal
      name: {et: "Kutsesignaal", en: "Calling-on signal", ru: "Пригласительный сигнал"}
      wording: "Rong {train}: fooril {entry_signal} põleb kutsesignaal, sõida teele {train_track}. Matk on valmis. {officer}."
    - id: written
      way: entry
      means: paper
      name: {et: "Erandjuhul: foori juures üle antav luba", en: "Exceptionally: an authority handed over at the signal", ru: "В виде исключения: разрешение, вручаемое у светофора"}
      wording: "Luba {order_number}, kell {clock}. Rong {train} tohib mööduda keelavast sissesõidufoorist {entry_signal} ja sõita Viljandi jaama teele {train_track}. Matk on valmis. {officer}."
    - id: order
      way: exit
      means: radio
      name: *order
      wording: "Käsk {order_number}, kell {clock}. Rong {train}: välju teelt {train_track} keelavast väljasõidufoorist mööda, suund {next_station}. Jaamavahe on vaba ja matk valmis. {officer}."
    - id: RL-7
      way: exit
      means: paper
      block: working
      name: {et: "Sõiduluba RL-7, punkt I (heleroheline)", en: "Authority RL-7, item I (light green)", ru: "Разрешение RL-7, пункт I (светло-зелёное)"}
      wording: "Sõiduluba {order_number}, kell {clock}. Rong {train} tohib väljuda teelt {train_track} keelavast väljasõidufoorist mööda ja hõivata jaamavahe, suund {next_station}. {officer}."
    - id: RL-8
      way: exit
      means: paper
      block: failed
      name: {et: "Teeluba RL-8 (valge)", en: "Line ticket RL-8 (white)", ru: "Путевая записка RL-8 (белая)"}
      wording: "Teeluba {order_number}, kell {clock}. Blokeering ei tööta, liigeldakse telefonside järgi. Rong {train} tohib väljuda teelt {train_track} ja sõita kuni jaama {next_station} sissesõidufoorini. {officer}."
  dangerous_goods:
    notice_min: 30
    kept_apart: [1]
    faulty_wagon_track: 17
    faulty_wagon_place: {et: "kaubasaaja harutee tühjendusfront, tee 17 kaudu", en: "the unloading front of the consignee's siding, by track 17", ru: "фронт выгрузки на подъездном пути получателя, через путь 17"}

speakers:
  officer: {et: "Liikluskorraldaja", en: "Traffic controller", ru: "Дежурный или диспетчер"}
  neighbour: {et: "Võhma liikluskorraldaja", en: "Võhma's controller", ru: "Дежурный по Võhma"}
  dispatcher: {et: "Rongidispetšer", en: "Train dispatcher", ru: "Поездной диспетчер"}
  driver: {et: "Vedurijuht", en: "Driver", ru: "Машинист"}
  crew: {et: "Manöövrijuht", en: "Shunting master", ru: "Руководитель манёвров"}
  checker: {et: "Kontrollija", en: "Whoever checks", ru: "Проверяющий"}

protocols:
  - id: reception
    title: {et: "Vastuvõtt", en: "Reception", ru: "Приём"}
    steps:
      - id: announce
        title: {et: "Nimeta saabuv rong", en: "Name the arriving train", ru: "Укажите прибывающий поезд"}
        kind: permission
        clause: TKE §35(4)
        fields: [train, train_kind, from_line, time, unit_length_m]
        rules: [number_fits_line]
        effects: [name_train]
        shows: [train, route_time]
      - id: consist
        title: &consist {et: "Rongi koosseis", en: "What the train is made of", ru: "Состав поезда"}
        kind: permission
        clause: TKE §42(1)
        when: [has_wagon_list]
        fields: [wagons, loaded_count, empty_count, load, train_locomotive, goes_on, long_train, heavy_train, more_follow, painted_so]
        rules: [admitted, train_may_carry]
        shows: [train]
        back_to: announce
      - &agree
        id: agree
        title: {et: "Kooskõlasta rong dispetšeriga", en: "Agree the train with the dispatcher", ru: "Согласуйте поезд с диспетчером"}
        clause: 14
        when: [local_control]
        speaker: officer
        listener: dispatcher
        phrase: "Siin Viljandi, kooskõlastan rongi {train}."
        reply: "Kooskõlastatud. Dispetšer {person}."
        fields: [person]
        effects: [note_person]
      - &accept
        id: accept
        title: {et: "Vali tee ja anna nõusolek", en: "Choose the track and give consent", ru: "Выберите путь и дайте согласие"}
        kind: permission
        clause: TKE §37(1)
        speaker: officer
        listener: neighbour
        phrase: "{origin}, ootan rongi {train}. {officer}."
        fields: [train_track]
        rules: [admitted, train_may_carry, track_fits_train, train_route_clear, train_tracks_unreserved]
        effects: [accept_train, reserve_train_tracks]
        shows: [train, route_time]
        back_to: announce
      - &left
        id: left
        title: {et: "Rong on naaberjaamast väljunud", en: "The train has left the neighbour", ru: "Поезд отправился с соседней станции"}
        clause: TKE §38(1)
        when: [not_train_on_its_way]
        speaker: neighbour
        listener: officer
        phrase: "Rong {train} väljus kell {clock}."
        effects: [train_enters_line]
        watch: [train_route_clear]
        shows: [train, route_time]
        back_to: accept
      - &stop_shunting
        id: stop_shunting
        title: {et: "Katkesta manöövritöö", en: "Stop the shunting", ru: "Прекратите манёвры"}
        kind: permission
        clause: 10
        when: [shunting_on_site]
        speaker: officer
        listener: driver
        phrase: "{shunters}, vedurijuht ja manöövrijuht: rong {train} liigub teel {train_track}. Lõpetage manöövrid ja kinnitage vagunid. {officer}."
        reply: "Rong {train}, tee {read_back}: manöövrid on lõpetatud. Vedurijuht {person}. Veerem seisab tee piirides, vagunid on kinnitatud teel {shunting_tracks}. Manöövrijuht {shunter}."
        fields: [read_back, person, shunter]
        effects: [stop_shunting_for_train, note_person]
        shows: [route_time]
      - &route
        id: route
        title: {et: "Valmista matk", en: "Set the route", ru: "Приготовьте маршрут"}
        kind: permission
        clause: 9
        rules: [track_fits_train, train_route_clear]
        effects: [begin_route]
        shows: [train, route_time, route_faults]
        back_to: accept
      - &ground
        id: ground
        title: {et: "Kontrolli matka kohapeal", en: "Have the route checked on the ground", ru: "Проверьте маршрут на месте"}
        clause: 11.2
        when: [ground_check_due]
        speaker: checker
        listener: officer
        phrase: "Rongi {train} matk, tee {train_track}: tee ja pöörmed on vabad, pöörangud õiges asendis. {person}."
        confirm:
          - {et: "Tee on vaba: vaadatud mõlemale poole, halva nähtavusega läbi käidud", en: "The track is free: looked along both ways, and walked if visibility is poor", ru: "Путь свободен: осмотрен в обе стороны, при плохой видимости пройден"}
          - {et: "Pöörmetel ei ole veeremit ja need on matka asendis", en: "Nothing stands on the switches, and they lie for the route", ru: "Стрелки свободны от состава и стоят по маршруту"}
        fields: [person]
        effects: [check_ground]
        shows: [route_faults]
        back_to: route
      - &crank
        id: crank
        title: {et: "Sea pöörangud kurbliga ja lukusta", en: "Have the switches cranked and padlocked", ru: "Переведите стрелки курбелем и заприте"}
        clause: 12.2
        when: [cranking_due]
        speaker: checker
        listener: officer
        phrase: "Pöörangud {cranked_switches} on seatud tee {train_track} matka ja tabalukus. {person}."
        confirm:
          - {et: "Sulgrööbas on tihedalt vastu raamrööbast", en: "Each blade lies tight against its stock rail", ru: "Остряк плотно прилегает к рамному рельсу"}
          - {et: "Pöörang on riivis ja tabalukus", en: "The switch is clamped and padlocked", ru: "Стрелка закрыта на закладку и заперта на замок"}
          - {et: "Pöörang on juhtekraanil blokeeritud", en: "The switch is blocked on the control screen", ru: "Стрелка заблокирована на экране управления"}
        fields: [person]
        effects: [padlock_switches]
        shows: [route_faults]
        back_to: route
      - &signal
        id: signal
        title: {et: "Matk on valmis: ava foor", en: "The route is ready: open the signal", ru: "Маршрут готов: откройте светофор"}
        kind: permission
        clause: TKE §37(4)
        when: [signal_usable]
        confirm: &route_ready
          - {et: "Pult näitab: tee on vaba, matk valmis ja pöörangud lukus", en: "The panel shows the way free, the route set and the switches locked", ru: "Пульт показывает: путь свободен, маршрут готов, стрелки замкнуты"}
        effects: [open_signals]
        shows: [train, route_faults]
        again: [stop_shunting]
        back_to: route
      - &shown
        id: shown
        title: {et: "Kontrolli foori näitu", en: "Check what the signal shows", ru: "Проверьте показание светофора"}
        clause: 12.1
        when: [signal_ordered]
        fields: [signals_shown]
        effects: [report_signals]
        watch: [train_route_clear]
        shows: [train]
        back_to: route
      - &entry_authority
        id: entry_authority
        title: {et: "Luba keelavast sissesõidufoorist mööda", en: "Authorise passing the entry signal at danger", ru: "Разрешите проезд запрещающего входного"}
        kind: permission
        clause: 16
        when: [entry_at_danger, not_onto_occupied_track]
        speaker: officer
        listener: driver
        phrase: "{authority}"
        reply: &understood "Rong {train}, tee {read_back}, sain aru. Vedurijuht {person}."
        confirm: &route_checked
          - {et: "Tee ja pöörmed on vabad ning pöörangud matka asendis", en: "The track and the switches are free, and the switches lie for the route", ru: "Путь и стрелки свободны, стрелки стоят по маршруту"}
        fields: [entry_authority, read_back, person]
        rules: [read_back_matches]
        effects: [authorise_entry]
        shows: [route_faults]
        again: [stop_shunting]
        back_to: route
      - id: occupied_track
        title: {et: "Luba töörong hõivatud teele", en: "Authorise the work train onto the occupied track", ru: "Разрешите приём рабочего поезда на занятый путь"}
        kind: permission
        clause: 24.16
        when: [onto_occupied_track]
        speaker: officer
        listener: driver
        phrase: "{authority} Teel seisab veerem. Peatu pöörme {stop_switch} piirdetulba juures, edasi liigu manöövrina. Kiirus kuni 20 km/h, peatuskohale lähenedes 5 km/h."
        reply: *understood
        confirm:
          - {et: "Tee vabale lõigule viiv matk on valmis ja teel olevad rongid seisavad", en: "The route to the free part is set, and the trains on the track stand still", ru: "Маршрут на свободный участок готов, поезда на пути стоят"}
        fields: [entry_authority, stop_switch, read_back, person]
        rules: [read_back_matches]
        effects: [authorise_entry]
        again: [stop_shunting]
        back_to: route
      - id: draw_up
        title: {et: "Käsi töörongil sõita tee lõppu", en: "Tell the work train to draw up to the far end", ru: "Прикажите рабочему поезду протянуть до конца пути"}
        kind: permission
        clause: 24.16
        when: [more_work_trains, not_onto_occupied_track]
        speaker: officer
        listener: driver
        phrase: "Töörong {train}: teele {train_track} tuleb sinu järel veel tööronge. Sõida vastaskõriku manöövrifoorini {far_signal}. {officer}."
        fields: [far_signal]
        watch: [way_still_open]
        back_to: route
      - id: arrival
        title: {et: "Rong on saabunud", en: "The train has arrived", ru: "Поезд прибыл"}
        clause: 15
        fields: [seen_complete]
        watch: [way_still_open]
        effects: [train_arrives]
        shows: [train]
        back_to: route
      - &tail
        id: tail
        title: {et: "Kontrolli sabavaguni numbrit", en: "Check the last wagon's number", ru: "Проверьте номер хвостового вагона"}
        kind: permission
        clause: 15
        when: [not_arrived_complete]
        speaker: checker
        listener: officer
        phrase: "Rongi {train} viimase veeremi number on {tail_seen}. {person}."
        confirm:
          - {et: "Teljeloendurit ei ole enne seda kontrolli nullitud", en: "The axle counter has not been reset before this check", ru: "Счётчик осей до этой проверки не сбрасывали"}
        fields: [tail_seen, tail_sent, person]
        effects: [prove_complete]
      - &message
        id: message
        title: {et: "Anna saabumisteade", en: "Give the arrival message", ru: "Передайте уведомление о прибытии"}
        kind: permission
        clause: 15
        speaker: officer
        listener: neighbour
        phrase: "{origin}, rong {train} saabus täies koosseisus. {officer}."
        effects: [send_arrival_message]
      - &secure
        id: secure
        title: {et: "Kinnita vagunid", en: "Secure the wagons", ru: "Закрепите вагоны"}
        clause: 20.7
        when: [uncouples]
        speaker: officer
        listener: crew
        phrase: "Kinnitage koosseis teel {track}. Pidurkingi: {shoes_to_place}, jaamahoone poolsele rööpale."
        reply: "Koosseis teel {track} on kinnitatud: {shoes_placed}. Manöövrijuht {person}."
        fields: [odd_shoes, even_shoes, person]
        effects: [place_shoes, note_person]
        shows: [securing_norm]
      - &uncouple
        id: uncouple
        title: {et: "Luba vedur lahti haakida", en: "Permit uncoupling", ru: "Разрешите отцепить локомотив"}
        kind: permission
        clause: 20.6
        when: [uncouples]
        speaker: officer
        listener: driver
        phrase: "Vagunid teel {track} on kinnitatud. Luban veduri lahti haakida."
        effects: [uncouple]
        shows: [securing_norm]
        again: [secure]

  - id: dispatch
    title: {et: "Ärasaatmine", en: "Dispatch", ru: "Отправление"}
    steps:
      - id: choose
        title: {et: "Nimeta väljuv rong", en: "Name the departing train", ru: "Укажите отправляющийся поезд"}
        kind: permission
        clause: TKE §35(4)
        fields: [departing, train, train_kind, to_line, time, wagons_from, count, long_train, heavy_train]
        rules: [number_fits_line, wagons_in_place, track_fits_train, train_may_carry]
        effects: [name_train, reserve_source, engage_locomotive]
        shows: [train, route_time]
      - id: danger_notice
        title: {et: "Teata dispetšerile ohtlikust veosest", en: "Tell the dispatcher of the dangerous goods", ru: "Сообщите диспетчеру об опасном грузе"}
        clause: 24.7
        when: [dangerous_added]
        speaker: officer
        listener: dispatcher
        phrase: "Rongi {train} lähevad ohtliku veosega vagunid, klass {danger_classes}. Väljumine kell {time}. {officer}."
        fields: [person]
        effects: [give_danger_notice]
        shows: [dangerous_goods]
      - id: warning
        title: &warning {et: "Hoiata meeskonda ohtlikust veosest", en: "Warn the crew of the dangerous goods", ru: "Предупредите бригаду об опасном грузе"}
        clause: 24.5
        kind: permission
        when: [dangerous_added]
        speaker: officer
        listener: crew
        phrase: &danger "Koosseisus on ohtlik veos, klass {danger_classes}. Hoidke kattevagunid paigas ja vagunid kinnitatud."
        fields: [person]
        effects: [warn_crew, note_person]
        shows: [dangerous_goods]
      - &set_away_first
        id: set_away_first
        title: {et: "Rongi matk on valmis: sea pöörangud sellest eemale", en: "A train's route is set: turn the switches away from it", ru: "Маршрут поезда готов: отведите от него стрелки"}
        kind: permission
        clause: 19
        when: [needs_approach, train_route_set]
        confirm:
          - {et: "Rongi teele viivad pöörangud on seatud vabale teele ja blokeeritud", en: "The switches that lead to the train's track are set for a free one, and blocked", ru: "Стрелки, ведущие на путь поезда, поставлены на свободный путь и заблокированы"}
        effects: [set_switches_away]
      - &approach
        id: approach
        title: {et: "Saada vedur vagunite juurde", en: "Send the locomotive to the wagons", ru: "Направьте локомотив к вагонам"}
        kind: permission
        clause: 20.11
        when: [needs_approach]
        speaker: officer
        listener: crew
        phrase: "{locomotive}, sõitke teele {source} ({source_end}). Kontrollige vagunite kinnitust ja haakige külge."
        rules: [wagons_in_place, approach_open, approach_way_clear, clear_of_train_routes]
        effects: [reserve_approach]
        again: [set_away_first]
      - &couple
        id: couple
        title: {et: "Vedur on külge haagitud", en: "The locomotive is coupled", ru: "Локомотив прицеплен"}
        clause: 20.8
        when: [has_wagons, not_ready_coupled]
        speaker: driver
        listener: officer
        phrase: "Viljandi, siin {locomotive}. Oleme teel {source} koosseisu külge haagitud. Vedurijuht {person}."
        fields: [person]
        effects: [couple, release_throat, note_person]
      - &brakes
        id: brakes
        title: {et: "Piduriproov", en: "Brake test", ru: "Опробование тормозов"}
        clause: TKE §43
        when: [has_wagons, not_ready_coupled]
        speaker: crew
        listener: officer
        phrase: "Automaatpidurid on sees ja proovitud."
        effects: [test_brakes]
      - &secure_staying
        id: secure_staying
        title: {et: "Kinnita maha jäävad vagunid", en: "Secure the wagons that stay", ru: "Закрепите остающиеся вагоны"}
        clause: 20.7
        when: [leaves_wagons, short_of_shoes]
        speaker: officer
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
        clause: 20.11
        when: [leaves_wagons]
        speaker: officer
        listener: crew
        phrase: "Maha jäävad vagunid on kinnitatud. Haakige lahti vedurist lugedes {wagon_count}. vaguni tagant."
        effects: [part]
        shows: [securing_norm]
        again: [secure_staying, brakes]
      - &order_shoes_off
        id: order_shoes_off
        title: {et: "Käsi pidurkingad ära võtta", en: "Order the shoes off", ru: "Прикажите убрать башмаки"}
        kind: permission
        clause: 20.9
        when: [shoes_under]
        speaker: officer
        listener: crew
        phrase: "Koosseisu all on pidurkingi {shoe_count}. Võtke need ära, tooge hoiukohta ja öelge numbrid."
        rules: [parted]
        effects: [order_shoes_off]
        again: [brakes]
      - &shoes_off
        id: shoes_off
        title: {et: "Pidurkingad on ära võetud ja hoiukohas", en: "The shoes are off and in store", ru: "Башмаки убраны на место хранения"}
        clause: 20.10
        when: [shoes_under]
        speaker: crew
        listener: officer
        phrase: "Ära võetud: {shoes_removed}."
        fields: [removed_shoes, shoes_kept]
        effects: [remove_shoes]
      - id: inspection
        title: {et: "Rong on väljumiseks üle vaadatud", en: "The train is inspected for departure", ru: "Поезд осмотрен перед отправлением"}
        kind: permission
        clause: TKE §42(3)
        when: [has_wagons]
        speaker: crew
        listener: officer
        phrase: "Rong {train} on üle vaadatud ja sõiduvalmis. {person}."
        confirm:
          - {et: "Tehnohoole ja kommertsülevaatus on lõpetatud", en: "The technical and commercial inspections are finished", ru: "Техническое обслуживание и коммерческий осмотр закончены"}
          - {et: "Ükski vagun ei ole üle koormatud; lahtised veosed on õigesti laaditud ja kinnitatud", en: "No wagon is overloaded; open loads are laid and fastened properly", ru: "Перегруженных вагонов нет; открытые грузы уложены и закреплены верно"}
          - {et: "Kered, vedrud ja katused on korras, remondimärked olemas; õnnetuses olnud vagunid on kontrollitud", en: "Bodies, springs and roofs are sound and repair marks present; any wagon from an accident has been passed", ru: "Кузова, рессоры и крыши исправны, отметки о ремонте есть; вагоны после аварий проверены"}
          - {et: "Poordid, uksed, luugid ja kaaned on kinni; rataste veerepinnad on puhtad", en: "Sides, doors, hatches and lids are shut; the wheel treads are clean", ru: "Борта, двери, люки и крышки закрыты; поверхности катания чистые"}
          - {et: "Sabasignaal on viimasel vagunil", en: "The tail signal is on the last wagon", ru: "Хвостовой сигнал на последнем вагоне"}
        fields: [person]
        rules: [train_may_carry, coupled_and_tested, parted, shoes_off, shoes_returned, staying_secured]
        effects: [note_person]
        again: [shoes_off]
      - *agree
      - &consent
        id: consent
        title: {et: "Küsi luba jaamavahe hõivamiseks", en: "Get leave to occupy the section", ru: "Получите согласие на занятие перегона"}
        kind: permission
        clause: TKE §38(1)
        speaker: officer
        listener: neighbour
        phrase: "{next_station}, kas võin saata rongi {train}?"
        reply: "Ootan rongi {train}. {neighbour}."
        fields: [neighbour]
        effects: [take_consent]
        shows: [train, route_time]
      - *stop_shunting
      - id: route
        title: {et: "Valmista matk", en: "Set the route", ru: "Приготовьте маршрут"}
        kind: permission
        clause: 9
        rules: [track_fits_train, train_route_clear, line_consents_stand]
        effects: [begin_route]
        shows: [train, route_time, route_faults]
        back_to: consent
      - *ground
      - *crank
      - id: signal
        title: {et: "Matk on valmis: ava väljasõidufoor", en: "The route is ready: open the exit signal", ru: "Маршрут готов: откройте выходной светофор"}
        kind: permission
        clause: TKE §38(2)
        when: [signal_usable]
        confirm: *route_ready
        effects: [open_signals]
        shows: [train, route_faults]
        again: [stop_shunting]
        back_to: route
      - *shown
      - &exit_authority
        id: exit_authority
        title: {et: "Luba keelavast väljasõidufoorist mööda", en: "Authorise passing the exit signal at danger", ru: "Разрешите проезд запрещающего выходного"}
        kind: permission
        clause: 17
        when: [exit_at_danger]
        speaker: officer
        listener: driver
        phrase: "{authority}"
        reply: *understood
        confirm: *route_checked
        fields: [exit_authority, read_back, person]
        rules: [read_back_matches]
        effects: [authorise_exit]
        shows: [route_faults]
        again: [stop_shunting]
        back_to: route
      - id: departure
        title: {et: "Rong on väljunud", en: "The train has left", ru: "Поезд отправился"}
        clause: TKE §38(1)
        speaker: officer
        listener: neighbour
        phrase: "{next_station}, rong {train} väljus kell {clock}."
        watch: [way_still_open]
        effects: [train_departs]
        shows: [train]
        back_to: route
      - id: protect
        title: {et: "Sea pöörangud kaitseasendisse, vabale teele", en: "Set the switches to protect, toward a free track", ru: "Поставьте стрелки в охранное положение, на свободный путь"}
        clause: 24.4
        when: [line_protected]
      - &reached
        id: reached
        title: {et: "Rong on naaberjaama jõudnud", en: "The train has reached the neighbour", ru: "Поезд прибыл на соседнюю станцию"}
        clause: TKE §38(2)
        speaker: neighbour
        listener: officer
        phrase: "Rong {train} saabus täies koosseisus."
        effects: [train_reaches_neighbour]
        shows: [train]

  - id: shunting
    title: {et: "Manööver", en: "Shunting", ru: "Манёвры"}
    side: even
    steps:
      - id: plan
        title: {et: "Kavanda manööver", en: "Plan the move", ru: "Спланируйте манёвр"}
        kind: permission
        clause: 24.1
        speaker: officer
        listener: crew
        phrase: "{locomotive}, tööplaan: teelt {source} teele {track}, vaguneid {wagon_count}."
        fields: [locomotive, source, count, side, track, entry, join, keep_coupled]
        rules: [wagons_in_place, loads, dangerous_shunting, length_without_radio, route_open, fit_for_shunting]
        effects: [reserve_tracks, engage_locomotive]
        shows: [consist]
      - &second_locomotive
        id: second_locomotive
        title: {et: "Teata meeskondadele tööpiirkonnad", en: "Give each crew its area", ru: "Сообщите бригадам районы работы"}
        kind: permission
        clause: 24.15
        when: [shunting_on_site]
        speaker: officer
        listener: crew
        phrase: "{locomotive}: jaamas töötab ka teine vedur. Teie piirkond on {work_area}. Teine vedur jääb seniks oma teele. {officer}."
        reply: "Meie piirkond on {work_area}."
        fields: [work_area]
      - &shunting_warning
        id: warning
        title: *warning
        kind: permission
        clause: 24.5
        when: [carries_dangerous]
        speaker: officer
        listener: crew
        phrase: *danger
        fields: [person]
        effects: [warn_crew, note_person]
        shows: [dangerous_goods]
      - &hand_signals
        id: hand_signals
        title: {et: "Raadio ei tööta: lepi kokku käsisignaalides", en: "The radio has failed: agree on hand signals", ru: "Радио не работает: договоритесь о ручных сигналах"}
        kind: permission
        clause: 24.13
        when: [shunting_radio_failed]
        confirm:
          - {et: "Vedurijuht näeb käsisignaale hästi kogu koosseisu ulatuses", en: "The driver sees hand signals well over the whole consist", ru: "Машинист хорошо видит ручные сигналы по всей длине состава"}
        rules: [length_without_radio]
        effects: [agree_hand_signals]
      - *set_away_first
      - *approach
      - *couple
      - *brakes
      - *secure_staying
      - *part
      - *order_shoes_off
      - *shoes_off
      - id: destination
        title: {et: "Vali teine tee", en: "Choose another track", ru: "Выберите другой путь"}
        kind: permission
        clause: 24.1
        when: [only_going_back]
        speaker: officer
        listener: crew
        phrase: "Plaan muutub: vedur {locomotive} sõidab teele {track}."
        fields: [track, entry, join]
        rules: [loads, dangerous_shunting, length_without_radio, route_open, fit_for_shunting]
        effects: [redirect, reserve_tracks]
      - &set_away
        <<: *set_away_first
        id: set_away
        when: [train_route_set]
      - id: permit
        title: &permit {et: "Luba liikuda", en: "Permit the move", ru: "Разрешите движение"}
        kind: permission
        clause: 19
        speaker: officer
        listener: crew
        phrase: "{locomotive}, viige koosseis teelt {source} teele {track}, tõugeteta, kiirus kuni {speed} km/h. Manöövrimatk on valmis. {officer}."
        rules: [wagons_in_place, coupled_and_tested, parted, shoes_off, staying_secured, loads, dangerous_shunting, crew_warned, signals_agreed, clear_of_train_routes, route_open, shunting_way_clear, fit_for_shunting, fronts_idle]
        effects: [reserve_throat, stop_traffic_for_leak]
        shows: [briefing]
        again: [shoes_off, hand_signals, set_away]
        back_to: destination
      - id: moved
        title: {et: "Manööver on tehtud", en: "The move is made", ru: "Манёвр выполнен"}
        speaker: crew
        listener: officer
        phrase: &in_place "Oleme teel {track} piirdetulpade vahel."
        watch: [shoes_off, route_open, shunting_way_clear, room_on_track, fronts_idle, length_without_radio]
        effects: [shunt, release_throat]
      - *secure
      - *uncouple

  - id: to_siding
    title: {et: "Vagunid haruteele", en: "Wagons to a siding", ru: "Вагоны на подъездной путь"}
    rare: true
    side: even
    steps:
      - id: choose
        title: {et: "Vali vagunid", en: "Choose the wagons", ru: "Выберите вагоны"}
        kind: permission
        clause: 24.1
        fields: [locomotive, source, count, railway]
        rules: [wagons_in_place, loads, dangerous_shunting, length_without_radio]
        effects: [reserve_source, engage_locomotive]
        shows: [consist]
      - *second_locomotive
      - *shunting_warning
      - *hand_signals
      - *set_away_first
      - *approach
      - *couple
      - *brakes
      - *secure_staying
      - *part
      - *order_shoes_off
      - *shoes_off
      - *set_away
      - id: permit
        title: *permit
        kind: permission
        clause: 19
        speaker: officer
        listener: crew
        phrase: "{locomotive}, viige koosseis teelt {source} haruteele, saaja {railway}. Manöövrimatk on valmis. {officer}."
        rules: [wagons_in_place, coupled_and_tested, parted, shoes_off, shoes_returned, staying_secured, loads, dangerous_shunting, crew_warned, signals_agreed, clear_of_train_routes, route_open, shunting_way_clear]
        effects: [reserve_tracks, reserve_throat, stop_traffic_for_leak]
        shows: [briefing]
        again: [shoes_off, hand_signals, set_away]
      - id: gone
        title: {et: "Koosseis on haruteel", en: "The consist is on the siding", ru: "Состав на подъездном пути"}
        speaker: crew
        listener: officer
        phrase: "Oleme harutee piiri taga. Jaama teed on vabad."
        watch: [shoes_off, route_open]
        effects: [wagons_leave, locomotive_leaves]

  - id: from_siding
    title: {et: "Vagunid haruteelt", en: "Wagons from a siding", ru: "Вагоны с подъездного пути"}
    rare: true
    side: even
    steps:
      - id: announce
        title: {et: "Nimeta haruteelt tulev koosseis", en: "Name the consist from the siding", ru: "Укажите состав с подъездного пути"}
        kind: permission
        clause: 24.3
        confirm:
          - {et: "Rataste veerepinnad on puhtad; määrdunud vagunid jäävad haruteele", en: "The wheel treads are clean; soiled wagons stay on the siding", ru: "Поверхности катания чистые; загрязнённые вагоны остаются на подъездном пути"}
        fields: [railway, locomotives, wagons, loaded_count, empty_count, load, propelled, painted_so]
        rules: [admitted, loads, length_without_radio]
        shows: [consist]
      - id: track
        title: {et: "Vali tee", en: "Choose the track", ru: "Выберите путь"}
        kind: permission
        clause: TKE §41(4)
        fields: [reception_track]
        rules: [fit_for_reception, dangerous_shunting]
        effects: [reserve_tracks]
        back_to: announce
      - *second_locomotive
      - *shunting_warning
      - *hand_signals
      - *set_away
      - id: permit
        title: *permit
        kind: permission
        clause: 19
        speaker: officer
        listener: crew
        phrase: "{locomotive}, sõitke haruteelt teele {track}. Manöövrimatk on valmis. {officer}."
        rules: [track_still_clear, dangerous_shunting, crew_warned, signals_agreed, clear_of_train_routes, shunting_way_clear]
        effects: [reserve_throat, stop_traffic_for_leak]
        shows: [briefing]
        again: [hand_signals, set_away]
        back_to: track
      - id: arrival
        title: {et: "Koosseis on jaamas", en: "The consist is in the station", ru: "Состав на станции"}
        speaker: crew
        listener: officer
        phrase: *in_place
        watch: [track_still_clear]
        effects: [arrive, release_throat]
      - *secure
      - *uncouple

cites:
  approval_missing: TKE §42(3)
  arrival_untold: 15
  authority_for_telephone: 17
  authority_needs_block: 17
  barrier_missing: 24.10
  brakes_untested: TKE §43
  check_due: 20.1
  classes_shunted_at_once: 24.12
  classes_together: 24.12
  clearance_out: TKE §37(4)
  consent_missing: TKE §38(1)
  crew_not_warned: 24.5
  danger_notice_missing: 24.7
  danger_notice_too_recent: 24.7
  dangerous_in_long_train: 24.9
  dangerous_in_passenger_train: TKE §42(5)
  dangerous_train_coming: 24.9
  faulty_wagon_misplaced: 24.11
  freight_in_passenger_train: TKE §42(6)
  ground_unchecked: 11.2
  guard_missing: TKE §48(9)
  hand_signals_unagreed: 24.13
  line_occupied: TKE §38(2)
  line_permitted: TKE §38(1)
  line_unattended: TKE §38(2)
  locomotive_holds_others: 20.11
  no_norm: 20
  not_coupled: 20.8
  not_on_duty: TKE §36(2)
  over_conventional_capacity: 3
  people_unprotected: TKE §42(7)
  radio_failed: 17
  read_back_wrong: 10
  room_unknown: 24.16
  route_overdue: 9
  shoe_on_track: 20.10
  shoe_unaccounted: 21
  shoes_on_locomotive: 20.10
  shoes_still_under: 20.10
  shunting_not_stopped: 10
  signal_failed: TKE §39(4)
  signal_overrun: TKE §39(4)
  switch_not_padlocked: 12.2
  switch_out_of_use: TKE §10(3)
  switch_padlocked: 12.2
  tail_differs: 15
  tail_unknown: 15
  throat_in_use: TKE §37(4)
  throat_protects_line: 24.4
  too_few_in_stock: 21
  track_not_for_dangerous: 3
  track_not_for_entry: 14
  track_not_for_exit: 14
  track_not_for_gauge: 3
  track_not_for_kind: 3
  track_not_for_long: 3
  track_not_non_stop: 3
  track_occupied: TKE §37(1)
  track_overfull: TKE §41(4)
  track_too_short: 3
  switches_not_set_away: 19
  train_unproven: 15
  two_trains_on_line: TKE §38(2)
  wagon_excluded: TKE §42(3)
  wind_shoes_missing: 20.4
  wrong_parity: TKE §35(4)

explanations:
  3: {et: "Igal teel on oma otstarve, kasulik pikkus ja mahutavus. Ohtlik ja ebagabariitne veos käib teedele I ja 3, pikk rong teele 3.", en: "Each track has its purpose, useful length and capacity. Dangerous goods and loads out of gauge go on I and 3, and long trains on 3.", ru: "У каждого пути своё назначение, полезная длина и вместимость. Опасные и негабаритные грузы идут на пути I и 3, длинносоставные поезда на путь 3."}
  8: {et: "Päästerongi kutsub dispetšer; muu abi tuleb numbrilt 112.", en: "The dispatcher calls the rescue train; other help comes from 112.", ru: "Восстановительный поезд вызывает диспетчер; прочая помощь по номеру 112."}
  9: {et: "Matka alustatakse 10 minutit enne saabumist ja 5 enne väljumist. Rikke korral lisandub talvel 10 ja pimedas 5 minutit ning töötaja kohalejõudmise aeg.", en: "A route is begun 10 minutes before an arrival and 5 before a departure. A failure adds 10 in winter, 5 in the dark, and the time for a worker to come.", ru: "Маршрут начинают готовить за 10 минут до прибытия и за 5 до отправления. При отказе добавляют 10 зимой, 5 в темноте и время прибытия работника."}
  10: {et: "Enne foori avamist kästakse manöövrid lõpetada, kuulatakse kordus ja oodatakse ettekannet, et vagunid on kinnitatud.", en: "Before a signal opens, shunting is ordered to stop, the order is read back, and the wagons are reported secured.", ru: "До открытия светофора приказывают прекратить манёвры, выслушивают повтор и ждут доклада о закреплении вагонов."}
  11.2: {et: "Kui ekraani ei saa usaldada, vaatab tee ja pöörmed üle juht või kohale kutsutud töötaja, varujuhtimisel jaamakorraldaja ise. Halva nähtavusega käiakse tee läbi.", en: "When the screen cannot be trusted, a driver or somebody called out looks over the track and switches; under local control the officer does. In poor visibility it is walked.", ru: "Если экрану нельзя верить, путь и стрелки осматривает машинист или вызванный работник, при резервном управлении сам дежурный. При плохой видимости путь проходят."}
  12.1: {et: "Korras seadmete puhul kontrollitakse matka juhtekraanilt.", en: "While the equipment works, a route is checked on the control screen.", ru: "При исправных устройствах маршрут проверяют по экрану."}
  12.2: {et: "Rikkis pöörangu seab kohale kutsutud liikluskorraldaja kurbliga, riivistab ja paneb tabalukku. Ekraanil see blokeeritakse.", en: "A controller called out cranks a failed switch, clamps it and padlocks it. It is blocked on the screen.", ru: "Неисправную стрелку вызванный дежурный переводит курбелем, закрывает на закладку и запирает. На экране её блокируют."}
  14: {et: "Rongiteed on I, IA, 2 ja 3. Tavaliselt juhib jaama keskus; varujuhtimisel jaamakorraldaja, kes kooskõlastab iga rongi dispetšeriga.", en: "Trains use I, IA, 2 and 3. The centre normally works the station; under local control the officer does, and agrees each train with the dispatcher.", ru: "Поездные пути: I, IA, 2 и 3. Обычно станцией управляет центр; при резервном управлении дежурный, согласуя каждый поезд с диспетчером."}
  15: {et: "Täies koosseisus saabumist näitavad teljeloendurid. Kui need jäävad hõivatuks või sabasignaal puudub, kontrollitakse enne nullimist sabavaguni numbrit.", en: "The axle counters show that a train is complete. If they stay occupied or the tail signal is missing, the last wagon's number is checked before any reset.", ru: "Полносоставность показывают счётчики осей. Если они остались занятыми или нет хвостового сигнала, до сброса проверяют номер хвостового вагона."}
  16: {et: "Keelavast foorist A lubab mööda nummerdatud raadiokäsk, kutsesignaal või erandina foori juures üle antud luba.", en: "Signal A at danger is passed by a numbered radio order, the calling-on signal or, exceptionally, an authority handed over at the signal.", ru: "Запрещающий светофор A проезжают по регистрируемому приказу, пригласительному сигналу или, в виде исключения, по вручённому разрешению."}
  17: {et: "Keelava väljasõidufooriga väljutakse raadiokäsu või loa RL-7 alusel; telefonside korral raadiokäsu või teeloa RL-8 alusel. Raadiota jääb ainult paber.", en: "With the exit signal at danger a train leaves by radio order or RL-7; under telephone working, by radio order or RL-8. Without radio only paper is left.", ru: "При запрещающем выходном отправляют по радиоприказу или RL-7; при телефонной связи по радиоприказу или RL-8. Без радио остаётся только бланк."}
  19: {et: "Vaguneid ei tõugata lahti ega liigutata käsitsi. Rongi vastuvõtu ajal tohib paariskõrikus töötada ainult siis, kui pöörangud on rongi teest eemale seatud ja blokeeritud.", en: "Wagons are neither kicked nor moved by hand. During a reception the even throat may be worked only with its switches set away from the train's track and blocked.", ru: "Вагоны не толкают и не катят вручную. Во время приёма в чётной горловине можно работать, только если стрелки отведены от пути поезда и заблокированы."}
  20: {et: "Teedel I ja 3 on kummaski otsas üks pidurking, teedel 2 ja IA kaks; teistel üks pöörme pool. Telgede arv normi ei muuda.", en: "Tracks I and 3 take one shoe at each end, 2 and IA two, and the others one toward their switch. The axles make no difference.", ru: "На путях I и 3 по одному башмаку с каждого конца, на 2 и IA по два, на прочих один со стороны стрелки. Число осей норму не меняет."}
  20.1: {et: "Pärast vagunite paigutamist või saatmist kontrollib jaamaülem pidurkingi; tühjas jaamas vähemalt kord kuus.", en: "The station master checks the shoes after wagons are placed or sent, and at least monthly in an empty station.", ru: "Начальник станции проверяет башмаки после постановки или отправки вагонов, а на пустой станции не реже раза в месяц."}
  20.4: {et: "Üle 15 m/s tuulega kontrollitakse kinnitust uuesti ja allatuule otsa lisatakse kaks pidurkinga.", en: "In wind over 15 m/s the securing is checked again, and two shoes are added at the downwind end.", ru: "При ветре свыше 15 м/с закрепление проверяют снова и добавляют два башмака с подветренного конца."}
  20.6: {et: "Saabunud rongi vedur jääb külge, kuni on teatatud, et vagunid on kinnitatud.", en: "An arriving locomotive stays on until the wagons are reported secured.", ru: "Прибывший локомотив не отцепляют до сообщения о закреплении вагонов."}
  20.7: {et: "Maha jäävad vagunid kinnitab manöövrijuht, koostaja või juhiabi ja kannab sellest ette.", en: "The shunting master, the marshaller or the driver's assistant secures wagons that stay, and reports it.", ru: "Остающиеся вагоны закрепляет руководитель манёвров, составитель или помощник машиниста и докладывает об этом."}
  20.8: {et: "Juht teatab külgehaakimisest, öeldes veduri ja tee numbri.", en: "The driver reports the coupling, naming the locomotive and the track.", ru: "Машинист докладывает о прицепке, называя локомотив и путь."}
  20.9: {et: "Alles pärast külgehaakimist kästakse pidurkingad ära võtta ja öeldakse nende arv.", en: "Only after coupling are the shoes ordered off, with their count.", ru: "Только после прицепки приказывают убрать башмаки и называют их число."}
  20.10: {et: "Rong ei saa foori ega muud luba, enne kui pidurkingad on ära võetud ja hoiukohas.", en: "A train gets no signal or other authority until the shoes are off and back in store.", ru: "Поезд не получает ни сигнала, ни иного разрешения, пока башмаки не убраны на место хранения."}
  20.11: {et: "Lahti haagitakse ainult kinnitatud vagunitest. Enne külgehaakimist vaadatakse kinnitus üle.", en: "Only secured wagons are uncoupled from. Before coupling, their securing is looked over.", ru: "Отцепляться можно только от закреплённых вагонов. Перед прицепкой закрепление проверяют."}
  21: {et: "Jaamahoones on kaksteist pidurkinga; nende eest vastutab jaamaülem.", en: "Twelve shoes are kept in the station building, in the station master's charge.", ru: "В здании станции хранятся двенадцать башмаков; отвечает начальник станции."}
  22: {et: "Tee 3 ääres on katus ja sein liiga lähedal. Naftabaasi väravas ei sõideta vaguni astmel.", en: "A roof and a wall stand too near track 3. Nobody rides a wagon's step through the oil depot's gate.", ru: "У пути 3 крыша и стена стоят слишком близко. В воротах нефтебазы не ездят на подножке."}
  24.1: {et: "Manöövrit juhib manöövrijuht või koostaja dispetšeri korralduste järgi.", en: "The shunting master or marshaller shunts, to the dispatcher's orders.", ru: "Манёврами руководит руководитель или составитель по указаниям диспетчера."}
  24.3: {et: "Kaubajääkidega määrdunud ratastega vagun jääb haruteele, kuni saatja on rattad puhastanud.", en: "A wagon with residue on its wheels stays on the siding until the sender has cleaned them.", ru: "Вагон с остатками груза на колёсах остаётся на подъездном пути, пока отправитель их не очистит."}
  24.4: {et: "Kuni kaubarong pole Võhma jõudnud, juhivad pöörangud võimaliku tagasiveereja vabale teele.", en: "Until a freight train has reached Võhma, the switches lead anything that rolls back onto a free track.", ru: "Пока грузовой поезд не прибыл в Võhma, стрелки ведут возможный уход вагонов на свободный путь."}
  24.5: {et: "Manöövrimeeskonnale öeldakse, et vagunites on ohtlik veos.", en: "The shunting crew is told that wagons hold dangerous goods.", ru: "Маневровой бригаде сообщают о вагонах с опасным грузом."}
  24.7: {et: "Rongi pandud ohtlikust veosest peab dispetšer teadma vähemalt 30 minutit enne väljumist.", en: "The dispatcher must know of dangerous goods put into a train at least 30 minutes before it leaves.", ru: "О включении опасного груза в поезд диспетчер должен знать не менее чем за 30 минут до отправления."}
  24.9: {et: "Pikas või raskes rongis ohtlikku veost ei veeta.", en: "A long or heavy train carries no dangerous goods.", ru: "В длинносоставном или тяжеловесном поезде опасные грузы не возят."}
  24.10: {et: "Manöövril on veduri ja 1. klassi veose vahel kolm kattevagunit. Lekkiva kergsüttiva veose ees on neli ja kõrvalteedel ei liigu miski. Kiirus on kuni 15 km/h.", en: "In shunting, three barrier wagons part the locomotive from class 1. A leaking flammable load takes four, and nothing moves beside it. The speed is 15 km/h at most.", ru: "При манёврах между локомотивом и грузом класса 1 три вагона прикрытия. При течи легковоспламеняющегося груза четыре, и рядом ничто не движется. Скорость до 15 км/ч."}
  24.11: {et: "Rikkis või avariiline ohtliku veosega vagun viiakse kaubasaaja tühjendusfrondile.", en: "A faulty or damaged wagon with dangerous goods is taken to the consignee's unloading front.", ru: "Неисправный или аварийный вагон с опасным грузом подают на фронт выгрузки получателя."}
  24.12: {et: "1. klassi ja muu ohtliku veosega ei manööverdata korraga ning need ei seisa ühel teel.", en: "Class 1 and other dangerous goods are not shunted at once, and do not stand on one track.", ru: "С классом 1 и прочими опасными грузами не маневрируют одновременно и не ставят их на один путь."}
  24.13: {et: "Raadiota võib manööverdada ainult nii lühikese koosseisuga, et käsisignaalid on hästi näha.", en: "Without radio, only a consist short enough for hand signals to be seen well may be shunted.", ru: "Без радио можно маневрировать лишь с составом, при котором хорошо видны ручные сигналы."}
  24.15: {et: "Mitme veduri korral saab igaüks oma piirkonna ja kordab korraldust.", en: "With several locomotives, each is given its area and reads the order back.", ru: "При нескольких локомотивах каждый получает свой район и повторяет приказ."}
  24.16: {et: "Esimene töörong sõidab avatud fooriga vaba tee lõppu. Järgmised tulevad keelava fooriga määratud peatuskohani, kuni 20 km/h ja lõpus 5 km/h.", en: "The first work train runs on an open signal to the far end of a free track. Later ones pass the signal at danger to a named stop, at 20 km/h and 5 on approach.", ru: "Первый рабочий поезд идёт по открытому сигналу до конца свободного пути. Следующие входят при запрещающем до указанного места, 20 км/ч и 5 на подходе."}

facts:
  - {clause: 3, text: {et: "Foori A ja pöörme 1 vahele mahub vedur 14 tingvaguniga. Rööbasahel on teedel I, IA, 2 ja 3; kontaktvõrku ei ole.", en: "A locomotive and 14 conventional wagons fit between signal A and switch 1. Tracks I, IA, 2 and 3 have track circuits; there is no overhead line.", ru: "Между светофором A и стрелкой 1 помещается локомотив с 14 условными вагонами. Рельсовые цепи есть на I, IA, 2 и 3; контактной сети нет."}}
  - {clause: 4.1, text: {et: "Pöörangud 1–4 on soojendusega. Neid ja mahaviskekinga VV seab keskus või varujuhtimisel jaam.", en: "Switches 1–4 are heated. The centre works them and derailer VV, or the station does under local control.", ru: "Стрелки 1–4 с обогревом. Ими и сбрасывающим башмаком VV управляет центр, а при резервном управлении станция."}}
  - {clause: 4.3, text: {et: "Käsipöörangutel ei ole lukke ega valgustust ja neid ei pea normaalasendisse tagasi seadma. Teetõkete näidikud on valgustamata.", en: "The hand switches have neither locks nor lights, and need not be put back to normal. The buffer stops' indicators are unlit.", ru: "У ручных стрелок нет замков и освещения, возвращать их в нормальное положение не обязательно. Указатели упоров не освещены."}}
  - {clause: 7, text: {et: "Valgusteid on tee 2 ääres 6, hoone ees 4, platvormil 12, kummaski kõrikus 3 ning km 79 ülesõidul ja ülekäigul kummalgi 2.", en: "Lamps: 6 by track 2, 4 at the building, 12 on the platform, 3 in each throat, and 2 each at the road and foot crossings at km 79.", ru: "Светильники: 6 у пути 2, 4 у здания, 12 на платформе, по 3 в горловинах, по 2 на переезде и переходе 79-го км."}}
  - {clause: 13, text: {et: "Hoone ja seisva reisirongi vahele liikuvat veeremit ei satu: platvormi asend välistab selle.", en: "Nothing can run between the building and a standing passenger train: the platform's place rules it out.", ru: "Движение между зданием и стоящим пассажирским поездом исключено расположением платформы."}}
  - {clause: 18, text: {et: "Jaamal oma manöövrivedurit ei ole nimetatud: töötab iga taristule lubatud veerem.", en: "No shunting locomotive is named: any stock admitted to the network may work.", ru: "Маневровый локомотив не назван: работает любой допущенный на сеть подвижной состав."}}
  - {clause: 20.3, text: {et: "Pidurkingad pannakse jaamahoone poolsele rööpale, igaüks eri vaguni esimese telje alla, otsavagunist alates (ka 20.2).", en: "Shoes go on the rail nearer the building, each under the first axle of another wagon, from the end one on (also 20.2).", ru: "Башмаки кладут на рельс со стороны здания, каждый под первую ось очередного вагона, начиная с крайнего (также 20.2)."}}
  - {clause: 20.5, text: {et: "Rikke tõttu maha haagitud vaguni kinnitab see, kes haagib, jaamaülema juhiste järgi.", en: "A wagon detached for a fault is secured by whoever detaches it, as the station master directs.", ru: "Вагон, отцепленный по неисправности, закрепляет отцепляющий по указаниям начальника станции."}}
  - {clause: 23, text: {et: "Teed kontrollides kõnnitakse teede vahel; pöörmete juurde minnakse ohutute käiguteede skeemi järgi.", en: "A track is checked by walking between the tracks; switches are reached by the plan of safe walkways.", ru: "При проверке пути идут по междупутью; к стрелкам идут по схеме безопасных маршрутов."}}
  - {clause: 24.2, text: {et: "Vagunid ees sõites on koostaja esimesel vagunil või kõnnib ees.", en: "With wagons ahead, the marshaller rides the first or walks before it.", ru: "При движении вагонами вперёд составитель на первом вагоне или идёт впереди."}}
  - {clause: 24.6, text: {et: "Vahetust alustades tehakse selgeks, kus on ohtlik veos, ja kontrollitakse selle kinnitust.", en: "A shift begins by finding out where dangerous goods are, and checking their securing.", ru: "В начале смены выясняют, где опасные грузы, и проверяют их закрепление."}}
  - {clause: 24.14, text: {et: "Pooliku raadiokorralduse peale ei liiguta; kui korraldus katkeb sõidu ajal, peatutakse kohe.", en: "Nobody moves on an unfinished radio order; if one breaks off on the move, the driver stops at once.", ru: "По неоконченной радиокоманде не двигаются; если она оборвалась в движении, сразу останавливаются."}}

readings:
  - {clause: 3, text: {et: "1A ja IA on üks tee. See asub pöörmete 1 ja 3 vahel, seega peab see olema vaba igale rongile, mis sõidab teele I või 2 või sealt välja.", en: "1A and IA are one track. It lies between switches 1 and 3, so it has to be free for any train to or from tracks I and 2.", ru: "1A и IA есть один путь. Он лежит между стрелками 1 и 3, поэтому должен быть свободен для любого поезда на пути I и 2 и с них."}}
  - {clause: 3, text: {et: "Tee 9 on 274 m, kuid 20 tingvagunit on 280 m. Kehtima peavad nii meetrid kui ka mahutavus. Pikkuseta vagun on 14 m.", en: "Track 9 is 274 m, and its 20 conventional wagons are 280 m. Metres and capacity must both hold. A wagon without a length is 14 m.", ru: "Путь 9 имеет 274 м, а его 20 условных вагонов 280 м. Должны выполняться и метры, и вместимость. Вагон без длины равен 14 м."}}
  - {clause: 3, text: {et: "Ohtliku veose teede piirang kehtib ka saatmisel. Töörongid ja üksikvedurid kasutavad kaubarongide teid. Umbteede avatud ots on joonistatud paariskõriku poole, kust neile sõidetakse.", en: "The tracks for dangerous goods bind dispatch too. Work trains and light locomotives use the freight tracks. Dead ends are drawn open toward the even throat, from which they are reached.", ru: "Ограничение путей для опасных грузов действует и при отправлении. Рабочие поезда и локомотивы идут по грузовым путям. Тупики показаны открытыми к чётной горловине, откуда на них заезжают."}}
  - {clause: 2, text: {et: "Jaotised 1, 2, 5 ja 6 puuduvad. Ainus nimetatud harutee, naftabaasi oma, on pandud ühendustee 17 taha.", en: "Sections 1, 2, 5 and 6 are missing. The one siding named, the oil depot's, is put behind connecting track 17.", ru: "Разделы 1, 2, 5 и 6 отсутствуют. Единственный названный подъездной путь, нефтебазы, отнесён за соединительный путь 17."}}
  - {clause: 4.3, text: {et: "4.3 ja 4.4 annavad pöörangutele 19 ja 21 erineva normaalasendi. Näidatakse mõlemat; loeb viimati teatatud asend.", en: "4.3 and 4.4 disagree on the normal position of switches 19 and 21. Both are shown; the last reported position counts.", ru: "4.3 и 4.4 расходятся в нормальном положении стрелок 19 и 21. Показаны оба; действует последнее доложенное."}}
  - {clause: 9, text: {et: "Talve ega pimedat aega ei ole määratletud. Talv on novembrist märtsini; valge aeg on meie ettevaatlik hinnang kuude kaupa. Lisad liidetakse.", en: "Neither winter nor darkness is defined. Winter is November to March; the daylight hours are our own cautious estimate by month. The additions add up.", ru: "Зима и тёмное время не определены. Зима с ноября по март; светлые часы есть наша осторожная оценка по месяцам. Добавки складываются."}}
  - {clause: 19, text: {et: "Jaotis 19 lubab vastuvõtu ajal paariskõrikus töötada, jaotis 10 käsib manöövrid katkestada. Foori ei avata, kuni jaamas on kinnitamata vaguneid. Iga meeskond peatatakse ja kordab korraldust; seejärel võib paariskõrikus lubada uue manöövri, mis rongi teed ei puuduta.", en: "Section 19 lets the even throat work during a reception, and section 10 stops shunting. No signal opens while any wagons stand unsecured. Every crew is stopped and reads back; after that a new move in the even throat may be permitted, off the train's track.", ru: "Раздел 19 разрешает работу в чётной горловине при приёме, раздел 10 требует прекратить манёвры. Светофор не открывают, пока есть незакреплённые вагоны. Каждую бригаду останавливают с повтором; затем можно разрешить новый манёвр в чётной горловине вне пути поезда."}}
  - {clause: 20, text: {et: "Kaks pidurkinga mõlemalt poolt teedel 2 ja IA tähendab kahte kummaski otsas.", en: "Two shoes from both sides on tracks 2 and IA means two at each end.", ru: "Два башмака с обеих сторон на путях 2 и IA означают по два с каждого конца."}}
  - {clause: 24.4, text: {et: "Pöörme numbrit ei saa välja lugeda. Kogu Võhma-poolne kõrik hoitakse kinni, kuni kaubarong on kohal.", en: "The switch's number is illegible. The whole Võhma throat is held until the freight train has arrived.", ru: "Номер стрелки неразборчив. Вся горловина со стороны Võhma удерживается до прибытия грузового поезда."}}
  - {clause: 24.9, text: {et: "Pika ja raske rongi piirid on liiklusgraafikus, mitte aktis: need märgib liikluskorraldaja. Ka pikk rong peab teele 3 mahtuma.", en: "What makes a train long or heavy is in the timetable and not the act: the controller ticks it. A long train too has to fit track 3.", ru: "Границы длинного и тяжёлого поезда заданы графиком, а не актом: их отмечает дежурный. Длинный поезд тоже должен помещаться на пути 3."}}
  - {clause: 24.10, text: {et: "15 km/h kehtib igale manöövrile. Neli kattevagunit nõutakse igale lekkivale vagunile ja selle liikumise ajal seisab kogu jaam.", en: "15 km/h holds for all shunting. Every leaking wagon takes four barrier wagons, and the whole station stands while it moves.", ru: "15 км/ч действует для всех манёвров. Любому вагону с течью нужны четыре вагона прикрытия, и при его движении стоит вся станция."}}
  - {clause: 24.16, text: {et: "Hõivatud teele võetakse töörong ainult siis, kui seal on üksnes töörongid ja kõigi pikkus on teada.", en: "A work train enters an occupied track only if nothing but work trains stands there, and every length is known.", ru: "Рабочий поезд принимают на занятый путь, только если там одни рабочие поезда и все длины известны."}}
  - {clause: 14, text: {et: "Akt nimetab ainult Võhma jaamavahet ega näe ühelgi teel ette läbilaskmist. Seepärast läbilaske protokolli ei ole, kuigi 20.5 mainib läbivaid ronge.", en: "The act names only the section to Võhma, and gives no track the purpose of passing trains. So there is no protocol for running through, although 20.5 mentions through trains.", ru: "В акте назван только перегон на Võhma, и ни один путь не предназначен для пропуска. Поэтому протокола пропуска нет, хотя в 20.5 упомянуты транзитные поезда."}}
  - {clause: TKE §39(4), text: {et: "Akt ei ütle, mida teha, kui rong möödub keelavast foorist loata. Kogu jaam seisab, kuni kõrik on kontrollitud ja dispetšer nõus.", en: "The act does not say what follows when a train passes a signal at danger without authority. The whole station stands until the throat is checked and the dispatcher agrees.", ru: "В акте не сказано, что делать после проезда запрещающего сигнала без разрешения. Вся станция стоит, пока не проверена горловина и не получено согласие диспетчера."}}

first_task:
  text: {et: "Võhmast tuleb järgmisena reisirong 325. Võta see platvormi äärde vastu. Kui seal seisab rong, saada see enne tagasi.", en: "Passenger train 325 is the next from Võhma. Receive it at the platform. If a train stands there, send that one back first.", ru: "Следующим из Võhma идёт пассажирский поезд 325. Примите его к платформе. Если там стоит поезд, сначала отправьте его обратно."}
  protocol: reception
  values: {train: 325, train_kind: passenger, unit_length_m: 60}
  hints:
    announce: {et: "Väljad on täidetud. Võhmast tulevatel rongidel on paaritu number. Vajuta Enter.", en: "The fields are filled in. Trains from Võhma carry odd numbers. Press Enter.", ru: "Поля заполнены. Поезда из Võhma имеют нечётные номера. Нажмите Enter."}
    accept: {et: "Esimene ülesanne: võta see rong platvormi äärde vastu. Parim tee on valitud. Vajuta Enter.", en: "Your first task: receive this train at the platform. The best track is chosen. Press Enter.", ru: "Первое задание: примите этот поезд к платформе. Лучший путь выбран. Нажмите Enter."}
    left: {et: "Võhma teatab väljumisest. Üleval jookseb aeg matka alustamiseni.", en: "Võhma reports the departure. The time left to begin the route counts down at the top.", ru: "Võhma сообщает об отправлении. Вверху идёт отсчёт времени до начала приготовления маршрута."}
    stop_shunting: {et: "Teel 12 on vedur. Kirjuta korratud tee number ja mis tahes nimi.", en: "A locomotive is on track 12. Type the track as read back, and any name.", ru: "На пути 12 стоит локомотив. Введите повторённый номер пути и любое имя."}
    shown: {et: "Vali keelav näit, kui tahad harjutada foori riket.", en: "Choose the signal at danger to practise a failure.", ru: "Выберите запрещающее показание, чтобы отработать отказ."}
    arrival: {et: "Märgi teljeloendurid. Hiljem klõpsa üleval seisval rongil, et see paarisnumbriga tagasi saata.", en: "Tick the axle counters. Later, choose the standing train at the top to send it back under an even number.", ru: "Отметьте счётчики осей. Позже выберите стоящий поезд вверху, чтобы отправить его обратно с чётным номером."}

training:
  - command: report_wagons
    minutes_ago: 320
    input:
      track: 9
      even_shoes: 1
      wagons: |
        number,tare_t,load_t,length_m
        61408910,23.8,56.8,13.9
        60661725,22.8,52.7,13.9
        65195018,23.4,55.0,13.9
        66832445,23.2,57.0,13.9
        62201538,22.3,55.1,13.9
        60297249,23.2,54.7,13.9
        66369448,22.0,56.4,13.9
        64670227,22.8,56.6,13.9
  - command: report_wagons
    minutes_ago: 140
    input:
      track: 7
      even_shoes: 2
      wagons: |
        number,tare_t,load_t,length_m
        68407758,22.7,0,13.9
        66198698,22.3,0,13.9
        69452159,23.0,0,13.9
        60320751,22.0,0,13.9
        60266814,24.0,0,13.9
  # A unit has come in and gone back.
  - {command: play_train, minutes_ago: 135, input: {train: 321, protocol: reception, values: {unit_length_m: 60}}}
  - {command: play_train, minutes_ago: 135, input: {train: 321, step: accept}}
  - {command: play_train, minutes_ago: 134, input: {train: 321, step: left}}
  - {command: play_train, minutes_ago: 131, input: {train: 321, step: route}}
  - {command: play_train, minutes_ago: 130, input: {train: 321, step: signal}}
  - {command: play_train, minutes_ago: 130, input: {train: 321, step: shown}}
  - {command: play_train, minutes_ago: 119, input: {train: 321, step: arrival, values: {seen_complete: true}}}
  - {command: play_train, minutes_ago: 118, input: {train: 321, step: message}}
  - {command: play_train, minutes_ago: 113, input: {train: 322, protocol: dispatch}}
  - {command: play_train, minutes_ago: 107, input: {train: 322, step: consent, values: {neighbour: Kask}}}
  - {command: play_train, minutes_ago: 104, input: {train: 322, step: route}}
  - {command: play_train, minutes_ago: 102, input: {train: 322, step: signal}}
  - {command: play_train, minutes_ago: 102, input: {train: 322, step: shown}}
  - {command: play_train, minutes_ago: 98, input: {train: 322, step: departure}}
  - {command: play_train, minutes_ago: 80, input: {train: 322, step: reached}}
  # A freight train waits on track 3 to be broken up.
  - {command: play_train, minutes_ago: 76, input: {train: 3401, protocol: reception, values: {train_kind: freight}}}
  - {command: play_train, minutes_ago: 76, input: {train: 3401, step: consist, values: {empty_count: 9, train_locomotive: TEM2 1214 (17 m), goes_on: true}}}
  - {command: play_train, minutes_ago: 75, input: {train: 3401, step: accept, values: {train_track: 3}}}
  - {command: play_train, minutes_ago: 75, input: {train: 3401, step: left}}
  - {command: play_train, minutes_ago: 72, input: {train: 3401, step: route}}
  - {command: play_train, minutes_ago: 71, input: {train: 3401, step: signal}}
  - {command: play_train, minutes_ago: 71, input: {train: 3401, step: shown}}
  - {command: play_train, minutes_ago: 53, input: {train: 3401, step: arrival, values: {seen_complete: true}}}
  - {command: play_train, minutes_ago: 52, input: {train: 3401, step: message}}
  - command: report_locomotive
    minutes_ago: 45
    input: {locomotive: ČME3 5194 (17.3 m), track: 12, side: even}
  # The board opens on this train: it is the first task.
  - {command: play_train, minutes_ago: 0, input: {train: 323, protocol: reception, due_in_min: 40, values: {unit_length_m: 60}}}
