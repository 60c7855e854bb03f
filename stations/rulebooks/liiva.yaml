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

trains:
  officer: Jaamakorraldaja
  fault_book: LA-46
  complete_by: tail_signal
  # Sections 1 and 9.
  lines:
    - {id: tallinn, name: Tallinn-Väike, side: odd, route_min: {entry: 5, exit: 1}, fault_route_min: {entry: 19, exit: 19}}
    - {id: ulemiste, name: Ülemiste, side: odd, route_min: {entry: 5, exit: 3}, fault_route_min: {entry: 19, exit: 19}}
    - {id: kiisa, name: Kiisa, side: even, route_min: {entry: 5, exit: 3}, fault_route_min: {entry: 21, exit: 21}}
  exclusive_lines: [[tallinn, ulemiste]]
  # The approach gradients are not stated. Change this only if yours meet TKE §37(9).
  opposing_receptions: false
  # Sections 3, 14 and 17.
  tracks:
    - {id: II, kinds: [passenger, freight, transfer, work, locomotive], main: true, non_stop: true, dangerous_goods: true, out_of_gauge: true}
    - {id: I, kinds: [passenger, freight, transfer, work, locomotive]}
    - {id: 3, kinds: &goods [freight, transfer, work, locomotive], non_stop: true, dangerous_goods: true, out_of_gauge: true}
    - {id: 4, kinds: *goods}
    - {id: 5, kinds: *goods}
    - {id: 11, kinds: *goods, entry: [], exit: [odd]}
  # Sections 16 and 18 are missing from the published act. Put your approved authorities here.
  authorities:
    - id: order
      way: entry
      means: radio
      name: &order {et: "Registreeritav käsk raadio teel", en: "Numbered order by radio", ru: "Регистрируемый приказ по радио"}
      wording: "Käsk {order_number}, kell {clock}. Rong {train}: möödu keelavast sissesõidufoorist ja sõida Liiva jaama teele {train_track}. Matk on valmis. {officer}."
    - id: written
      way: entry
      means: paper
      name: &written {et: "Kirjalik luba", en: "Written authority", ru: "Письменное разрешение"}
      wording: "Luba {order_number}, kell {clock}. Rong {train} tohib mööduda keelavast sissesõidufoorist ja sõita Liiva jaama teele {train_track}. Matk on valmis. {officer}."
    - id: order
      way: exit
      means: radio
      block: working
      name: *order
      wording: "Käsk {order_number}, kell {clock}. Rong {train}: välju teelt {train_track} keelavast väljasõidufoorist mööda, suund {next_station}. Jaamavahe on vaba ja matk valmis. {officer}."
    - id: written
      way: exit
      means: paper
      name: *written
      wording: "Luba {order_number}, kell {clock}. Rong {train} tohib väljuda teelt {train_track} keelavast väljasõidufoorist mööda, suund {next_station}. Jaamavahe on vaba ja matk valmis. {officer}."
  # Clause 25.23.
  wait_wording: "Rong {train}: {held_at} jääb esialgu keelavaks. Oota selle ees. {officer}."
  dangerous_goods:
    notice_min: 30
    warning_form: LA-61
    kept_apart: [1]
    faulty_wagon_track: 5
    faulty_wagon_place: {et: "tee 5", en: "track 5", ru: "путь 5"}
  radio_failure: {station_wagons: 10, siding_wagons: 5, siding_tracks: [11]}

speakers:
  officer: {et: "Jaamakorraldaja", en: "Station officer", ru: "Дежурный по станции"}
  neighbour: {et: "Naaberjaam", en: "Neighbouring station", ru: "Соседняя станция"}
  dispatcher: {et: "Rongidispetšer", en: "Train dispatcher", ru: "Поездной диспетчер"}
  driver: {et: "Vedurijuht", en: "Driver", ru: "Машинист"}
  crew: {et: "Kaubarongisaatja", en: "Freight conductor", ru: "Главный кондуктор"}
  checker: {et: "Kontrollija", en: "Whoever checks", ru: "Проверяющий"}

protocols:
  - id: reception
    title: {et: "Vastuvõtt", en: "Reception", ru: "Приём"}
    steps:
      - id: announce
        title: {et: "Nimeta saabuv rong", en: "Name the arriving train", ru: "Укажите прибывающий поезд"}
        kind: permission
        clause: TKE §35(4)
        fields: [train, train_kind, from_line, time, unit_length_m, unplanned_stop]
        rules: [number_fits_line]
        effects: [name_train]
        shows: [train, route_time]
      - id: consist
        title: &consist {et: "Rongi koosseis", en: "What the train is made of", ru: "Состав поезда"}
        kind: permission
        clause: TKE §42(1)
        when: [has_wagon_list]
        fields: [wagons, loaded_count, empty_count, load, train_locomotive, goes_on, long_train, heavy_train, painted_so]
        rules: [admitted, train_may_carry]
        shows: [train]
        back_to: announce
      - &danger_order
        id: danger_order
        title: {et: "Dispetšeri käsk ohtliku veose kohta", en: "The dispatcher's order about the dangerous goods", ru: "Приказ диспетчера об опасном грузе"}
        clause: 25.10
        when: [carries_dangerous]
        speaker: dispatcher
        listener: officer
        phrase: "Rongis {train} on ohtlik veos, klass {danger_classes}."
        fields: [their_order, person]
        effects: [note_danger_order]
        shows: [dangerous_goods]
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
      - &tell_of_stop
        id: tell_of_stop
        title: {et: "Teata vedurijuhile graafikuvälisest peatusest", en: "Tell the driver of the unplanned stop", ru: "Сообщите машинисту об остановке вне графика"}
        kind: permission
        clause: 25.23
        when: [unplanned_stop]
        speaker: officer
        listener: driver
        phrase: "Rong {train}: teed Liival graafikuvälise peatuse, teel {train_track}. {officer}."
        reply: "Rong {train}, peatun teel {read_back}. Vedurijuht {person}."
        fields: [read_back, person]
        rules: [read_back_matches]
        effects: [note_person]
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
        phrase: "{shunters}, vedurijuht ja kaubarongisaatja: rong {train} liigub teel {train_track}. Lõpetage manöövrid ja kinnitage vagunid. {officer}."
        reply: "Rong {train}, tee {read_back}: manöövrid on lõpetatud. Vedurijuht {person}. Veerem seisab tee piirides, vagunid on kinnitatud teel {shunting_tracks}. Kaubarongisaatja {shunter}."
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
          - {et: "Ajami blokk-kontakt on välja lülitatud ja pöörang tabalukus", en: "The drive's contact is switched off, and the switch padlocked", ru: "Блок-контакт привода выключен, стрелка заперта на замок"}
          - {et: "Matka pöörangute nuppudel on punased kuplid", en: "The route's switch buttons have red caps on", ru: "На кнопки стрелок маршрута надеты красные колпачки"}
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
        clause: TKE §37(14)
        when: [entry_at_danger]
        speaker: officer
        listener: driver
        phrase: "{authority}"
        reply: &understood "Rong {train}, tee {read_back}, sain aru. Vedurijuht {person}."
        confirm: &route_checked
          - {et: "Tee on vaba ja matk õige; pöörangute ja kaitsepöörangute nuppudel on punased kuplid", en: "The way is free and the route right; its switches and flank switches have red caps on", ru: "Путь свободен, маршрут верен; на кнопках стрелок и охранных стрелок красные колпачки"}
        fields: [entry_authority, read_back, person]
        rules: [read_back_matches]
        effects: [authorise_entry]
        shows: [route_faults]
        again: [stop_shunting]
        back_to: route
      - id: arrival
        title: {et: "Rong on saabunud", en: "The train has arrived", ru: "Поезд прибыл"}
        clause: 14
        fields: [seen_complete]
        watch: [way_still_open]
        effects: [train_arrives]
        shows: [train]
        back_to: route
      - &tail
        id: tail
        title: {et: "Kontrolli sabavaguni numbrit", en: "Check the last wagon's number", ru: "Проверьте номер хвостового вагона"}
        kind: permission
        clause: 14
        when: [not_arrived_complete]
        speaker: checker
        listener: officer
        phrase: "Rongi {train} viimase veeremi number on {tail_seen}. {person}."
        fields: [tail_seen, tail_sent, person]
        effects: [prove_complete]
      - &message
        id: message
        title: {et: "Anna saabumisteade", en: "Give the arrival message", ru: "Передайте уведомление о прибытии"}
        kind: permission
        clause: 14
        speaker: officer
        listener: neighbour
        phrase: "{origin}, rong {train} saabus täies koosseisus. {officer}."
        effects: [send_arrival_message]
      - id: protect
        title: {et: "Sea pöörangud reisirongi teest eemale", en: "Set the switches away from the passenger train's track", ru: "Отведите стрелки от пути пассажирского поезда"}
        clause: 25.9
        when: [passenger_train]
      - &secure
        id: secure
        title: {et: "Kinnita vagunid", en: "Secure the wagons", ru: "Закрепите вагоны"}
        clause: 21.7
        when: [uncouples]
        speaker: officer
        listener: crew
        phrase: "Kinnitage koosseis teel {track}. Pidurkingi: {shoes_to_place}, jaamahoone poolsele rööpale."
        reply: "Koosseis teel {track} on kinnitatud: {shoes_placed}. Kaubarongisaatja {person}."
        fields: [odd_shoes, even_shoes, person]
        effects: [place_shoes, note_person]
        shows: [securing_norm]
      - &uncouple
        id: uncouple
        title: {et: "Luba vedur lahti haakida", en: "Permit uncoupling", ru: "Разрешите отцепить локомотив"}
        kind: permission
        clause: 21.7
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
        clause: 25.15
        when: [dangerous_added]
        speaker: officer
        listener: dispatcher
        phrase: "Rongi {train} lähevad ohtliku veosega vagunid, klass {danger_classes}. Väljumine kell {time}. {officer}."
        fields: [person]
        effects: [give_danger_notice]
        shows: [dangerous_goods]
      - id: warning
        title: &warning {et: "Anna kirjalik hoiatus LA-61", en: "Issue the written warning LA-61", ru: "Выдайте письменное предупреждение LA-61"}
        clause: 25.16
        kind: permission
        when: [dangerous_added]
        speaker: officer
        listener: crew
        phrase: &danger "Koosseisus on ohtlik veos, klass {danger_classes}. Töötage hoiatuse {order_number} järgi. Selle võttis vastu {person}."
        fields: [brake_use, person]
        effects: [warn_crew, note_person]
        shows: [dangerous_goods]
      - &approach
        id: approach
        title: {et: "Saada vedur vagunite juurde", en: "Send the locomotive to the wagons", ru: "Направьте локомотив к вагонам"}
        kind: permission
        clause: 25.13
        when: [needs_approach]
        speaker: officer
        listener: crew
        phrase: "{locomotive}, sõitke teele {source} ({source_end}). Kontrollige vagunite kinnitust ja haakige külge."
        rules: [wagons_in_place, approach_open, no_train_route, clear_of_passenger_trains]
        effects: [reserve_approach]
      - &couple
        id: couple
        title: {et: "Vedur on külge haagitud", en: "The locomotive is coupled", ru: "Локомотив прицеплен"}
        clause: 21.8
        when: [has_wagons, not_ready_coupled]
        speaker: driver
        listener: officer
        phrase: "Liiva, siin {locomotive}. Oleme teel {source} koosseisu külge haagitud. Vedurijuht {person}."
        fields: [person]
        effects: [couple, release_throat, note_person]
      - &brakes
        id: brakes
        title: {et: "Piduriproov", en: "Brake test", ru: "Опробование тормозов"}
        clause: 25.2
        when: [has_wagons, not_ready_coupled]
        speaker: crew
        listener: officer
        phrase: "Automaatpidurid on sees ja proovitud."
        effects: [test_brakes]
      - &secure_staying
        id: secure_staying
        title: {et: "Kinnita maha jäävad vagunid", en: "Secure the wagons that stay", ru: "Закрепите остающиеся вагоны"}
        clause: 25.8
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
        clause: 25.8
        when: [leaves_wagons]
        speaker: officer
        listener: crew
        phrase: "Maha jäävad vagunid on kinnitatud. Haakige lahti vedurist lugedes {wagon_count}. vaguni tagant ja jätke vahele vähemalt 5 m."
        effects: [part]
        shows: [securing_norm]
        again: [secure_staying, brakes]
      - &order_shoes_off
        id: order_shoes_off
        title: {et: "Käsi pidurkingad ära võtta", en: "Order the shoes off", ru: "Прикажите убрать башмаки"}
        kind: permission
        clause: 21.9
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
        clause: 21.10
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
          - {et: "Sabasignaal on viimasel vagunil ja piduriteatis VU-45 vedurijuhil", en: "The tail signal is on the last wagon, and the driver has brake sheet VU-45", ru: "Хвостовой сигнал на последнем вагоне, справка ВУ-45 у машиниста"}
        fields: [person]
        rules: [train_may_carry, coupled_and_tested, parted, shoes_off, shoes_returned, staying_secured]
        effects: [note_person]
        again: [shoes_off]
      - &consent
        id: consent
        title: {et: "Küsi naaberjaama nõusolek", en: "Get the neighbour's consent", ru: "Получите согласие соседней станции"}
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
        confirm:
          - {et: "Pult näitab: jaamavahe on vaba, matk valmis ja pöörangud lukus", en: "The panel shows the section free, the route set and the switches locked", ru: "Пульт показывает: перегон свободен, маршрут готов, стрелки замкнуты"}
          - {et: "Rongil on sabasignaal", en: "The train has its tail signal", ru: "На поезде есть хвостовой сигнал"}
        effects: [open_signals]
        shows: [train, route_faults]
        again: [stop_shunting]
        back_to: route
      - *shown
      - &exit_authority
        id: exit_authority
        title: {et: "Luba keelavast väljasõidufoorist mööda", en: "Authorise passing the exit signal at danger", ru: "Разрешите проезд запрещающего выходного"}
        kind: permission
        clause: TKE §38(2)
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
      - &reached
        id: reached
        title: {et: "Rong on naaberjaama jõudnud", en: "The train has reached the neighbour", ru: "Поезд прибыл на соседнюю станцию"}
        clause: TKE §38(2)
        speaker: neighbour
        listener: officer
        phrase: "Rong {train} saabus täies koosseisus."
        effects: [train_reaches_neighbour]
        shows: [train]

  - id: through
    title: {et: "Läbilask", en: "Running through", ru: "Пропуск"}
    steps:
      - id: announce
        title: {et: "Nimeta läbisõitev rong", en: "Name the through train", ru: "Укажите проходящий поезд"}
        kind: permission
        clause: TKE §35(4)
        fields: [train, train_kind, from_line, to_line, time, unit_length_m, calls, unplanned_stop]
        rules: [number_fits_line]
        effects: [name_train]
        shows: [train, route_time]
      - id: consist
        title: *consist
        kind: permission
        clause: TKE §42(1)
        when: [has_wagon_list]
        fields: [wagons, loaded_count, empty_count, load, train_locomotive, long_train, heavy_train, painted_so]
        rules: [admitted, train_may_carry]
        shows: [train]
        back_to: announce
      - *danger_order
      - *accept
      - *left
      - *tell_of_stop
      - *consent
      - id: side_track
        title: {et: "Teata vedurijuhile sõidust kõrvalteel", en: "Tell the driver of the side track", ru: "Сообщите машинисту о боковом пути"}
        kind: permission
        clause: 25.23
        when: [not_on_main_track]
        speaker: officer
        listener: driver
        phrase: "Rong {train}: lasen su läbi kõrvalteed {train_track} mööda. {officer}."
        reply: "Rong {train}, kõrvaltee {read_back}, sain aru."
        fields: [read_back]
        rules: [read_back_matches]
      - *stop_shunting
      - *route
      - *ground
      - *crank
      - *signal
      - *shown
      - *exit_authority
      - *entry_authority
      - id: passed
        title: {et: "Rong on läbi sõitnud", en: "The train has passed", ru: "Поезд проследовал"}
        clause: 17
        speaker: officer
        listener: neighbour
        phrase: "{next_station}, rong {train} väljus kell {clock}."
        fields: [seen_complete]
        watch: [way_still_open]
        effects: [train_passes]
        shows: [train]
        back_to: route
      - *tail
      - *message
      - *reached

  - id: shunting
    title: {et: "Manööver", en: "Shunting", ru: "Манёвры"}
    steps:
      - id: plan
        title: {et: "Kavanda manööver", en: "Plan the move", ru: "Спланируйте манёвр"}
        kind: permission
        clause: 25.1
        speaker: officer
        listener: crew
        phrase: "{locomotive}, tööplaan: teelt {source} teele {track}, vaguneid {wagon_count}."
        fields: [locomotive, source, count, side, track, entry, join, keep_coupled]
        rules: [wagons_in_place, loads, dangerous_shunting, length_without_radio, clear_of_passenger_trains, route_open, fit_for_shunting]
        effects: [reserve_tracks, engage_locomotive]
        shows: [consist]
      - &second_locomotive
        id: second_locomotive
        title: {et: "Teata meeskondadele tööpiirkonnad", en: "Give each crew its area", ru: "Сообщите бригадам районы работы"}
        kind: permission
        clause: 25.22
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
        clause: 25.11
        when: [carries_dangerous]
        speaker: officer
        listener: crew
        phrase: *danger
        confirm:
          - {et: "Jaamakorraldaja või jaamaülem jälgib tööd", en: "The station officer or the station master watches the work", ru: "За работой наблюдает дежурный или начальник станции"}
        fields: [brake_use, person]
        effects: [warn_crew, note_person]
        shows: [dangerous_goods]
      - &hand_signals
        id: hand_signals
        title: {et: "Raadio ei tööta: lepi kokku käsisignaalides", en: "The radio has failed: agree on hand signals", ru: "Радио не работает: договоритесь о ручных сигналах"}
        kind: permission
        clause: 25.24
        when: [shunting_radio_failed]
        confirm:
          - {et: "Vedurijuht näeb käsisignaale hästi kogu koosseisu ulatuses", en: "The driver sees hand signals well over the whole consist", ru: "Машинист хорошо видит ручные сигналы по всей длине состава"}
        rules: [length_without_radio]
        effects: [agree_hand_signals]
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
        clause: 25.1
        when: [only_going_back]
        speaker: officer
        listener: crew
        phrase: "Plaan muutub: vedur {locomotive} sõidab teele {track}."
        fields: [track, entry, join]
        rules: [loads, dangerous_shunting, length_without_radio, clear_of_passenger_trains, route_open, fit_for_shunting]
        effects: [redirect, reserve_tracks]
      - id: permit
        title: &permit {et: "Luba liikuda", en: "Permit the move", ru: "Разрешите движение"}
        kind: permission
        clause: 25.22
        speaker: officer
        listener: crew
        phrase: "{locomotive}, viige koosseis teelt {source} teele {track}. Manöövrimatk on valmis. {officer}."
        rules: [wagons_in_place, coupled_and_tested, parted, shoes_off, staying_secured, loads, dangerous_shunting, crew_warned, signals_agreed, no_train_route, clear_of_passenger_trains, route_open, fit_for_shunting, fronts_idle]
        effects: [reserve_throat, stop_traffic_for_leak]
        shows: [briefing]
        again: [shoes_off, hand_signals]
        back_to: destination
      - id: moved
        title: {et: "Manööver on tehtud", en: "The move is made", ru: "Манёвр выполнен"}
        speaker: crew
        listener: officer
        phrase: &in_place "Oleme teel {track} piirdetulpade vahel."
        watch: [shoes_off, route_open, room_on_track, fronts_idle, length_without_radio]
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
        clause: 25.1
        fields: [locomotive, source, count, side, railway]
        rules: [wagons_in_place, loads, dangerous_shunting, length_without_radio]
        effects: [reserve_source, engage_locomotive]
        shows: [consist]
      - *second_locomotive
      - *shunting_warning
      - *hand_signals
      - *approach
      - *couple
      - *brakes
      - *secure_staying
      - *part
      - *order_shoes_off
      - *shoes_off
      - id: permit
        title: *permit
        kind: permission
        clause: 25.22
        speaker: officer
        listener: crew
        phrase: "{locomotive}, viige koosseis teelt {source} haruteele, saaja {railway}. Manöövrimatk on valmis. {officer}."
        rules: [wagons_in_place, coupled_and_tested, parted, shoes_off, shoes_returned, staying_secured, loads, dangerous_shunting, crew_warned, signals_agreed, no_train_route, clear_of_passenger_trains, route_open]
        effects: [reserve_tracks, reserve_throat, stop_traffic_for_leak]
        shows: [briefing]
        again: [shoes_off, hand_signals]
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
        clause: 25.1
        fields: [railway, side, locomotives, wagons, loaded_count, empty_count, load, propelled, painted_so]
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
      - id: permit
        title: *permit
        kind: permission
        clause: 25.22
        speaker: officer
        listener: crew
        phrase: "{locomotive}, sõitke haruteelt teele {track}. Manöövrimatk on valmis. {officer}."
        rules: [track_still_clear, dangerous_shunting, crew_warned, signals_agreed, no_train_route]
        effects: [reserve_throat, stop_traffic_for_leak]
        shows: [briefing]
        again: [hand_signals]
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
  arrival_untold: 14
  authority_needs_block: TKE §38(2)
  barrier_missing: 25.19
  brakes_untested: 25.2
  check_due: 21.1
  classes_shunted_at_once: 25.21
  classes_together: 25.21
  clearance_out: TKE §37(4)
  consent_missing: TKE §38(1)
  crew_not_warned: 25.11
  danger_notice_missing: 25.15
  danger_notice_too_recent: 25.15
  dangerous_in_long_train: 25.18
  dangerous_in_passenger_train: TKE §42(5)
  dangerous_train_coming: 25.18
  faulty_wagon_misplaced: 25.20
  freight_in_passenger_train: TKE §42(6)
  ground_unchecked: 11.2
  guard_missing: TKE §48(9)
  hand_signals_unagreed: 25.24
  line_occupied: TKE §38(2)
  line_permitted: TKE §38(1)
  line_unattended: TKE §38(2)
  lines_exclusive: 1.2
  locomotive_holds_others: 25.13
  no_norm: 21
  not_coupled: 21.8
  not_on_duty: TKE §36(2)
  opposing_reception: TKE §37(9)
  over_conventional_capacity: 3
  people_unprotected: TKE §42(7)
  radio_failed: 10
  read_back_wrong: 10
  route_overdue: 9
  shoe_on_track: 21.10
  shoe_unaccounted: 22
  shoes_on_locomotive: 21.9
  shoes_still_under: 21.10
  shunting_not_stopped: 10
  signal_failed: TKE §39(4)
  signal_overrun: TKE §39(4)
  switch_not_padlocked: 12.2
  switch_out_of_use: TKE §10(3)
  switch_padlocked: 12.2
  tail_differs: 14
  tail_unknown: 14
  throat_in_use: TKE §37(4)
  too_few_in_stock: 22
  too_long_without_radio: 25.24
  track_not_for_dangerous: 3
  track_not_for_entry: 14
  track_not_for_exit: 17
  track_not_for_gauge: 3
  track_not_for_kind: 3
  track_not_for_long: 3
  track_not_non_stop: 3
  track_occupied: TKE §37(1)
  track_overfull: TKE §41(4)
  track_too_short: 3
  train_route_set: 10
  train_unproven: 14
  two_trains_on_line: TKE §38(2)
  wagon_excluded: TKE §42(3)
  wait_untold: 25.23
  wind_shoes_missing: 21.5
  wrong_parity: TKE §35(4)

explanations:
  1.2: {et: "Tallinn-Väikese ja Ülemiste liini blokeeringud on seotud: kuni ühel on luba, teisele luba anda ei saa.", en: "The blocks of the Tallinn-Väike and Ülemiste lines are tied: while one holds a permission, the other can get none.", ru: "Блокировки линий на Tallinn-Väike и Ülemiste связаны: пока на одной дано согласие, на другой его дать нельзя."}
  3: {et: "Igal teel on oma otstarve, kasulik pikkus ja mahutavus. Ohtliku või ebagabariitse veosega rongid kasutavad ainult teid II ja 3.", en: "Each track has its purpose, useful length and capacity. Trains with dangerous goods or loads out of gauge use only tracks II and 3.", ru: "У каждого пути своё назначение, полезная длина и вместимость. Поезда с опасным или негабаритным грузом идут только по путям II и 3."}
  9: {et: "Matka alustatakse 5 minutit enne saabumist ja 1–3 minutit enne väljumist; seadmete rikke korral 19 või 21 minutit enne. Manöövri ärakoristamine võtab lisaaega.", en: "A route is begun 5 minutes before an arrival and 1–3 before a departure; with failed equipment, 19 or 21. Clearing away shunting takes time on top.", ru: "Маршрут начинают готовить за 5 минут до прибытия и за 1–3 до отправления; при отказе устройств за 19 или 21. Уборка манёвров требует времени сверх этого."}
  10: {et: "Enne foori avamist käsib jaamakorraldaja manöövrid lõpetada, kuulab korduse ja ootab ettekannet, et vagunid on kinnitatud. Raadio rikke korral teeb ta seda isiklikult.", en: "Before a signal opens, the officer orders shunting to stop, hears it read back and waits for the report that the wagons are secured. Without radio this is done in person.", ru: "До открытия светофора дежурный приказывает прекратить манёвры, выслушивает повтор и ждёт доклада о закреплении. Без радио это делается лично."}
  11.2: {et: "Kui puldi näitu ei saa usaldada, vaatab tee üle jaamakorraldaja ise, pika rikke korral selleks määratud töötaja. Halva nähtavusega käiakse tee läbi.", en: "When the panel cannot be trusted, the officer looks the track over, or in a long failure somebody appointed does. In poor visibility it is walked.", ru: "Если пульту нельзя верить, путь осматривает сам дежурный, а при долгом отказе назначенный работник. При плохой видимости путь проходят."}
  12.1: {et: "Korras seadmete puhul kontrollitakse matka puldi näitude järgi.", en: "While the equipment works, a route is checked on the panel.", ru: "При исправных устройствах маршрут проверяют по пульту."}
  12.2: {et: "Pöörang, mida pult ei sea või ei näita, seatakse kurbliga ja pannakse tabalukku. Matka pöörangute nuppudele pannakse punased kuplid.", en: "A switch that the panel cannot move or show is cranked and padlocked. The buttons of the route's switches get red caps.", ru: "Стрелку, которую пульт не переводит или не показывает, переводят курбелем и запирают. На кнопки стрелок маршрута надевают красные колпачки."}
  14: {et: "Ronge võetakse teedele I, II, 3, 4 ja 5. Sabasignaalita rongi järel ei anta saabumisteadet ega lubata vasturongi, kuni sabavaguni number on kontrollitud.", en: "Trains are received on I, II, 3, 4 and 5. After one without a tail signal there is no arrival message and no opposing train until its last wagon's number is checked.", ru: "Поезда принимают на пути I, II, 3, 4 и 5. После поезда без хвостового сигнала нет ни уведомления о прибытии, ни встречного поезда, пока не проверен номер хвостового вагона."}
  17: {et: "Ronge saadetakse teedelt I, II, 3, 4 ja 5, paarisronge ka teelt 11. Enne väljumist veendutakse, et sabasignaal on olemas.", en: "Trains leave from I, II, 3, 4 and 5, and even ones from 11 too. The tail signal is made sure of first.", ru: "Поезда отправляют с путей I, II, 3, 4 и 5, чётные также с 11. Перед этим убеждаются в наличии хвостового сигнала."}
  21: {et: "Tabel annab pidurkingade arvu tee, telgede ja koorma järgi. Paaritu ja paariskõriku read liidetakse.", en: "The table gives the shoes by track, axles and load. Its rows for the odd and the even throat add up.", ru: "Таблица даёт число башмаков по пути, осям и загрузке. Строки для нечётной и чётной горловины складываются."}
  21.1: {et: "Kinnitamist kontrollib jaamakorraldaja.", en: "The station officer checks the securing.", ru: "Закрепление проверяет дежурный по станции."}
  21.5: {et: "Üle 15 m/s tuulega kontrollitakse kinnitust uuesti ja allatuule otsa lisatakse kaks pidurkinga.", en: "In wind over 15 m/s the securing is checked again, and two shoes are added at the downwind end.", ru: "При ветре свыше 15 м/с закрепление проверяют снова и добавляют два башмака с подветренного конца."}
  21.7: {et: "Vedur jääb külge, kuni on teatatud, et vagunid on kinnitatud. Korraldus korratakse ja täitmisest kantakse ette.", en: "The locomotive stays on until the wagons are reported secured. The order is read back, and its completion reported.", ru: "Локомотив не отцепляют до доклада о закреплении. Приказ повторяют, о выполнении докладывают."}
  21.8: {et: "Vedurijuht teatab külgehaakimisest, öeldes veduri ja tee numbri.", en: "The driver reports the coupling, naming the locomotive and the track.", ru: "Машинист докладывает о прицепке, называя локомотив и путь."}
  21.9: {et: "Alles pärast külgehaakimist kästakse pidurkingad ära võtta ja öeldakse nende arv. Need tuuakse jaamakorraldaja ruumi.", en: "Only after coupling are the shoes ordered off, with their count. They are brought to the officer's room.", ru: "Только после прицепки приказывают убрать башмаки и называют их число. Их приносят в помещение дежурного."}
  21.10: {et: "Rong ei saa foori ega muud luba enne teadet, et pidurkingad on ära võetud.", en: "A train gets no signal or other authority before the shoes are reported off.", ru: "Поезд не получает ни сигнала, ни иного разрешения до доклада об уборке башмаков."}
  22: {et: "Jaamas on kümme pidurkinga. Need on jaamakorraldaja ruumis ja tema vastutusel.", en: "The station has ten shoes. They are kept in the officer's room, in the officer's charge.", ru: "На станции десять башмаков. Они хранятся у дежурного, под его ответственностью."}
  25.1: {et: "Manöövrit juhib kaubarongisaatja jaamakorraldaja korralduste järgi.", en: "The freight conductor shunts, to the station officer's orders.", ru: "Манёврами руководит главный кондуктор по указаниям дежурного."}
  25.2: {et: "Pidurid lülitab sisse ja proovib kaubarongisaatja, kes annab vedurijuhile teatise VU-45.", en: "The freight conductor cuts in and tests the brakes, and gives the driver sheet VU-45.", ru: "Тормоза включает и опробует главный кондуктор; он вручает машинисту справку ВУ-45."}
  25.8: {et: "Sabast maha jäävad vagunid kinnitatakse ning rong tõmmatakse neist vähemalt 5 m eemale, enne kui minnakse sabasignaali panema.", en: "Wagons left from the tail are secured, and the train drawn at least 5 m clear, before anyone goes to fit the tail signal.", ru: "Вагоны, отцепляемые с хвоста, закрепляют, а состав оттягивают не менее чем на 5 м, и лишь затем навешивают хвостовой сигнал."}
  25.9: {et: "Seisva reisirongi teele ei tohi ükski pöörang veeremit juhtida.", en: "No switch may lead anything onto the track of a standing passenger train.", ru: "Ни одна стрелка не должна вести на путь стоящего пассажирского поезда."}
  25.10: {et: "Ohtliku veosega rongist annab dispetšer teada nummerdatud käsuga.", en: "The dispatcher announces a train with dangerous goods by a numbered order.", ru: "О поезде с опасным грузом диспетчер извещает регистрируемым приказом."}
  25.11: {et: "Ohtliku veosega manöövriks saab meeskond hoiatuse LA-61: klass, vagun ja selle koht, pidurite kasutus, kattevagunid ja sihttee. Koopia jääb jaama.", en: "To shunt dangerous goods the crew gets warning LA-61: class, wagon and its place, use of brakes, barrier wagons and the track. The station keeps a copy.", ru: "Для манёвров с опасным грузом бригада получает предупреждение LA-61: класс, вагон и его место, тормоза, прикрытие и путь. Копия остаётся на станции."}
  25.13: {et: "Lahti haagitakse ainult kinnitatud vagunitest. Enne külgehaakimist vaadatakse kinnitus üle.", en: "Only secured wagons are uncoupled from. Before coupling, their securing is looked over.", ru: "Отцепляться можно только от закреплённых вагонов. Перед прицепкой закрепление проверяют."}
  25.15: {et: "Rongi pandud ohtlikust veosest peab dispetšer teadma vähemalt 30 minutit enne väljumist.", en: "The dispatcher must know of dangerous goods put into a train at least 30 minutes before it leaves.", ru: "О включении опасного груза в поезд диспетчер должен знать не менее чем за 30 минут до отправления."}
  25.16: {et: "LA-61 läheb veodokumentidega kogu teekonnaks kaasa.", en: "LA-61 travels with the waybills for the whole journey.", ru: "LA-61 следует с перевозочными документами весь путь."}
  25.18: {et: "Pikas või raskes rongis ohtlikku veost ei veeta.", en: "A long or heavy train carries no dangerous goods.", ru: "В длинносоставном или тяжеловесном поезде опасные грузы не возят."}
  25.19: {et: "Manöövril on veduri ja ohtliku veose vahel kolm kattevagunit. Lekkiva kergsüttiva veose ees on neli ja kõrvalteedel ei liigu miski.", en: "In shunting, three barrier wagons part the locomotive from dangerous goods. A leaking flammable load takes four, and nothing moves beside it.", ru: "При манёврах между локомотивом и опасным грузом три вагона прикрытия. При течи легковоспламеняющегося груза четыре, и рядом ничто не движется."}
  25.20: {et: "Rikkis või avariiline ohtliku veosega vagun pannakse teele 5.", en: "A faulty or damaged wagon with dangerous goods is put on track 5.", ru: "Неисправный или аварийный вагон с опасным грузом ставят на путь 5."}
  25.21: {et: "Eraldi hoitava klassi ja muu ohtliku veosega ei manööverdata korraga ning need ei seisa ühel teel.", en: "The class kept apart and other dangerous goods are not shunted at once, and do not stand on one track.", ru: "С обособляемым классом и прочими опасными грузами не маневрируют одновременно и не ставят их на один путь."}
  25.22: {et: "Kahe veduri tööpiirkonnad määrab jaamakorraldaja. Iga korraldus korratakse; pooliku korralduse peale ei liiguta.", en: "The officer gives two locomotives their areas. Each order is read back; nobody moves on an unfinished one.", ru: "Районы работы двух локомотивов назначает дежурный. Каждый приказ повторяют; по неоконченному не двигаются."}
  25.23: {et: "Sõidust kõrvalteel, plaanivälisest peatusest ja foori ees hoidmisest teatatakse vedurijuhile aegsasti ning ta kordab seda.", en: "The driver is told in good time of a side track, an unplanned stop or a wait at a signal, and reads it back.", ru: "О боковом пути, внеплановой остановке или задержке у светофора машинисту сообщают заранее, и он повторяет."}
  25.24: {et: "Raadiota võib manööverdada, kuni signaalid on hästi näha: jaamateedel kuni 10 ja haruteedel kuni 5 vaguniga.", en: "Without radio, shunting may go on while signals are seen well: up to 10 wagons on station tracks and 5 on sidings.", ru: "Без радио можно маневрировать, пока сигналы хорошо видны: до 10 вагонов на станционных путях и до 5 на подъездных."}

facts:
  - {clause: 1, text: {et: "Kõik kolm jaamavahet on üherajalised ja poolautomaatblokeeringuga.", en: "All three sections are single lines with semi-automatic block.", ru: "Все три перегона однопутные, с полуавтоматической блокировкой."}}
  - {clause: 2, text: {et: "Riigiressursside keskuse teed 11 ja 12 algavad pöörmete 22 ja 23 juurest. Silikaat liitub foori MB juures, Betoneks Silikaadi teelt pöörmega 256 ja Universal Betoneksi tee 2 väravast.", en: "The state reserve centre's tracks 11 and 12 begin at switches 22 and 23. Silikaat joins at signal MB, Betoneks from Silikaat's siding at switch 256, and Universal at the gate of Betoneks's siding 2.", ru: "Пути 11 и 12 центра госрезервов начинаются у стрелок 22 и 23. Silikaat примыкает у светофора MB, Betoneks к пути Silikaat стрелкой 256, Universal у ворот пути 2 Betoneks."}}
  - {clause: 3, text: {et: "Kontaktvõrku ei ole. Rööbasahel on kõigil teedel peale tee 6.", en: "There is no overhead line. Every track but 6 has a track circuit.", ru: "Контактной сети нет. Рельсовые цепи есть на всех путях, кроме 6."}}
  - {clause: 14, text: {et: "Jaamakorraldaja ei lähe ronge vastu võtma ega saatma (ka 17).", en: "The station officer does not go out to meet trains or see them off (also 17).", ru: "Дежурный не выходит встречать и провожать поезда (также 17)."}}
  - {clause: 21.2, text: {et: "Rikke tõttu maha haagitud vaguni ja seisma jäetud rongi kinnitab see, kes haagib, ning annab selle kohta allkirja.", en: "A wagon detached for a fault, or a stabled train, is secured by whoever detaches it, who signs for it.", ru: "Вагон, отцепленный по неисправности, и оставленный поезд закрепляет отцепляющий и расписывается в этом."}}
  - {clause: 21.3, text: {et: "Vahetuse üleandmisel kontrollitakse pidurkingade arvu ja kohta ning ohtliku veosega vagunite kinnitust (ka 25.14).", en: "At each handover the shoes' count and places are checked, and the securing of dangerous goods (also 25.14).", ru: "При сдаче смены проверяют число и места башмаков и закрепление вагонов с опасным грузом (также 25.14)."}}
  - {clause: 21.6, text: {et: "Pidurkingad pannakse jaamahoone poolsele rööpale, igaüks eri vaguni esimese telje alla, otsavagunist alates (ka 21.4).", en: "Shoes go on the rail nearer the building, each under the first axle of another wagon, from the end one on (also 21.4).", ru: "Башмаки кладут на рельс со стороны здания, каждый под первую ось очередного вагона, начиная с крайнего (также 21.4)."}}
  - {clause: 25.7, text: {et: "Manöövrivedur hoiab vahetuse ajal pidurkingi pardal; Kvartsi parki võetakse need kaasa (ka 21.11).", en: "The shunting locomotive carries shoes through the shift, and takes them along to Kvarts yard (also 21.11).", ru: "Маневровый локомотив возит башмаки всю смену и берёт их в парк Kvarts (также 21.11)."}}
  - {clause: 23, text: {et: "Ebagabariitseid kohti ei ole.", en: "There are no tight places.", ru: "Негабаритных мест нет."}}
  - {clause: 24, text: {et: "Pöörmete juurde minnakse tee I kõrvalt; teid ületatakse täisnurga all.", en: "The way to the switches runs beside track I; tracks are crossed at right angles.", ru: "К стрелкам идут вдоль пути I; пути переходят под прямым углом."}}
  - {clause: 25.3, text: {et: "Külmutusvagunitest hoiatatakse vedurijuhti; neile lähenetakse kuni 2 km/h.", en: "The driver is warned of refrigerator wagons, and approaches them at 2 km/h at most.", ru: "О рефрижераторных вагонах предупреждают машиниста; подход к ним не быстрее 2 км/ч."}}
  - {clause: 25.4, text: {et: "Valveta ülesõidul antakse helisignaal ja ollakse valmis peatuma. Vagunid ees sõites on saatja esimesel vagunil või kõnnib ees.", en: "At an unguarded crossing the horn is sounded, ready to stop. With wagons ahead, the conductor rides the first or walks before it.", ru: "У неохраняемого переезда подают сигнал и готовы остановиться. При движении вагонами вперёд кондуктор на первом вагоне или идёт впереди."}}
  - {clause: 25.6, text: {et: "Kui rongivedur lastakse ette enne koostamise lõppu, hoiatatakse kaubarongisaatjat.", en: "If the train's locomotive is let on before marshalling ends, the conductor is warned.", ru: "Если поездной локомотив подают до конца формирования, предупреждают кондуктора."}}

readings:
  - {clause: 1, text: {et: "Akt ei ütle, kumba kõrikusse liinid suubuvad. Paaritud rongid sõidavad Kiisa poole, seega on Tallinn-Väike ja Ülemiste paaritu kõriku pool.", en: "The act does not say which throat each line joins. Odd trains run toward Kiisa, so Tallinn-Väike and Ülemiste are put at the odd throat.", ru: "В акте не сказано, к какой горловине примыкают линии. Нечётные поезда идут на Kiisa, поэтому Tallinn-Väike и Ülemiste отнесены к нечётной горловине."}}
  - {clause: 1.2, text: {et: "Keeld kehtib mõlemas suunas ja seni, kuni rong on jaamavahelt lahkunud.", en: "The ban holds for either direction, and until the train has left its section.", ru: "Запрет действует в обоих направлениях и до освобождения перегона."}}
  - {clause: 3, text: {et: "Üleande- ja töörongid ning üksikvedurid kasutavad kaubarongide teid. Peatuseta sõidetakse läbi ainult teedel II ja 3. Tee 6 avatud ots on joonistatud paaritu kõriku poole.", en: "Transfer and work trains and light locomotives use the freight tracks. Only II and 3 pass trains without a stop. Track 6 is drawn open toward the odd throat.", ru: "Передаточные и рабочие поезда и одиночные локомотивы идут по грузовым путям. Без остановки пропускают только по II и 3. Путь 6 показан открытым к нечётной горловине."}}
  - {clause: 3, text: {et: "Vaguni ja veduri pikkust ei ole öeldud. Pikkuseta vagun ja tingvagun on 14 m; veduri pikkus küsitakse.", en: "No wagon or locomotive length is stated. A wagon without one, and a conventional wagon, is 14 m; a locomotive's is asked for.", ru: "Длины вагонов и локомотивов не указаны. Вагон без длины и условный вагон равны 14 м; длину локомотива спрашивают."}}
  - {clause: 4, text: {et: "Jaotised 4–8 puuduvad: teada on ainult teid piiravad pöörangud. Seepärast nõuab iga pöörangu rike iga matka kontrolli kohapeal.", en: "Sections 4–8 are missing: only the switches that bound tracks are known. So any switch's failure has every route checked on the ground.", ru: "Разделы 4–8 отсутствуют: известны только стрелки, ограничивающие пути. Поэтому при отказе любой стрелки каждый маршрут проверяют на месте."}}
  - {clause: 16, text: {et: "Jaotised 13, 15, 16 ja 18–20 puuduvad. Keelavast foorist lubatakse mööda nummerdatud käsu või kirjaliku loaga, telefonside korral ainult kirjalikult; kutsesignaali ei pakuta. Kontrolli seda täieliku akti järgi.", en: "Sections 13, 15, 16 and 18–20 are missing. A signal at danger is passed by numbered order or written authority, under telephone working only in writing; no calling-on signal is offered. Check this against the full act.", ru: "Разделы 13, 15, 16 и 18–20 отсутствуют. Запрещающий сигнал проезжают по регистрируемому приказу или письменному разрешению, при телефонной связи только письменно; пригласительный не предлагается. Сверьте с полным актом."}}
  - {clause: 10, text: {et: "Foori ei avata, kuni kus tahes jaamas on kinnitamata vaguneid. Rongi matka ajal ei lubata manöövrit kummaski kõrikus.", en: "No signal opens while wagons stand unsecured anywhere in the station. While a train's route is set, neither throat may shunt.", ru: "Светофор не открывают, пока где-либо на станции есть незакреплённые вагоны. Пока готов маршрут поезда, манёвры не разрешают ни в одной горловине."}}
  - {clause: 21, text: {et: "Tabeli read liidetakse: teedel I, II, 3, 4 ja 5 on norm paaritus otsas ja üks pidurking paarisotsas. Tabeli tee 1 on tee I. Teel 6 normi ei ole. Vahemike vahele jääv arv võtab suurema normi.", en: "The table's rows add up: I, II, 3, 4 and 5 take their band at the odd end and one shoe at the even end. Its track 1 is I. Track 6 has no norm. A count between bands takes the higher.", ru: "Строки таблицы складываются: на I, II, 3, 4 и 5 норма с нечётного конца и один башмак с чётного. Путь 1 в таблице есть путь I. Для пути 6 нормы нет. Число между диапазонами берёт большую норму."}}
  - {clause: 25.18, text: {et: "Pika ja raske rongi piirid on liiklusgraafikus, mitte aktis: need märgib jaamakorraldaja.", en: "What makes a train long or heavy is in the timetable and not the act: the officer ticks it.", ru: "Границы длинного и тяжёлого поезда заданы графиком, а не актом: их отмечает дежурный."}}
  - {clause: 25.19, text: {et: "Kattevaguneid nõutakse igale ohuklassile ja neli igale lekkivale vagunile. Naaberteed ei ole teada, seega seisab lekkiva vaguni liikumise ajal kogu jaam.", en: "Every danger class needs barrier wagons, and every leaking wagon four. Which tracks adjoin is not known, so the whole station stands while a leaking wagon moves.", ru: "Прикрытие нужно для всех классов, для любого вагона с течью четыре. Соседство путей неизвестно, поэтому при его движении стоит вся станция."}}
  - {clause: 25.21, text: {et: "Klassi number on lausest puudu. Loeme seda 1. klassiks, nagu Viljandi sama sättes.", en: "The sentence lacks the class's number. It is read as class 1, as in Viljandi's like clause.", ru: "В предложении пропущен номер класса. Он читается как класс 1, как в таком же пункте Viljandi."}}
  - {clause: 25.24, text: {et: "Tee 11 kuulub jaotise 2 järgi harutee omanikule, seega kehtib seal 5 vaguni piir.", en: "By section 2, track 11 belongs to a siding's owner, so the limit of 5 wagons holds there.", ru: "По разделу 2 путь 11 принадлежит владельцу подъездного пути, поэтому там действует предел 5 вагонов."}}
  - {clause: TKE §37(9), text: {et: "Sissesõiduteede langusid ega kaitseumbteid ei ole aktis nimetatud. Seepärast ei lasta ronge sisse mõlemalt poolt korraga: teine ootab foori ees, kuni esimene on saabunud.", en: "The act names neither the approach gradients nor any trap siding. So trains are not let in from both sides at once: the second waits at its signal until the first has arrived.", ru: "В акте не названы ни уклоны подходов, ни предохранительные тупики. Поэтому поезда не принимают с двух сторон одновременно: второй ждёт у светофора, пока не прибудет первый."}}
  - {clause: TKE §39(4), text: {et: "Akt ei ütle, mida teha, kui rong möödub keelavast foorist loata. Kogu jaam seisab, kuni kõrik on kontrollitud ja dispetšer nõus.", en: "The act does not say what follows when a train passes a signal at danger without authority. The whole station stands until the throat is checked and the dispatcher agrees.", ru: "В акте не сказано, что делать после проезда запрещающего сигнала без разрешения. Вся станция стоит, пока не проверена горловина и не получено согласие диспетчера."}}

first_task:
  text: {et: "Tallinn-Väikesest tuleb järgmisena reisirong 235. Lase see läbi Kiisa poole.", en: "Passenger train 235 is the next from Tallinn-Väike. Pass it through toward Kiisa.", ru: "Следующим из Tallinn-Väike идёт пассажирский поезд 235. Пропустите его на Kiisa."}
  protocol: through
  values: {train: 235, train_kind: passenger, from_line: tallinn, to_line: kiisa, unit_length_m: 60}
  hints:
    announce: {et: "Väljad on täidetud. Paaritu number tähendab sõitu Kiisa poole. Vajuta Enter.", en: "The fields are filled in. An odd number runs toward Kiisa. Press Enter.", ru: "Поля заполнены. Нечётный номер идёт на Kiisa. Нажмите Enter."}
    accept: {et: "Esimene ülesanne: lase see rong läbi. Parim tee on valitud; sobimatute juures on põhjus. Vajuta Enter.", en: "Your first task: pass this train through. The best track is chosen, and the unfit ones say why. Press Enter.", ru: "Первое задание: пропустите этот поезд. Лучший путь выбран, у негодных указана причина. Нажмите Enter."}
    left: {et: "Naaberjaam teatab väljumisest. Üleval jookseb aeg matka alustamiseni.", en: "The neighbour reports the departure. The time left to begin the route counts down at the top.", ru: "Соседняя станция сообщает об отправлении. Вверху идёт отсчёт времени до начала приготовления маршрута."}
    consent: {et: "Harjutuses sobib iga nimi.", en: "Any name will do in training.", ru: "В учебном режиме подойдёт любое имя."}
    stop_shunting: {et: "Kvartsi pargis on vedur. Kirjuta korratud tee number; proovi ka valet.", en: "A locomotive is in Kvarts yard. Type the track as read back; try a wrong one too.", ru: "В парке Kvarts стоит локомотив. Введите повторённый номер пути; попробуйте и неверный."}
    shown: {et: "Vali keelav näit, kui tahad harjutada foori riket.", en: "Choose a signal at danger to practise a failure.", ru: "Выберите запрещающее показание, чтобы отработать отказ."}
    passed: {et: "Märgi sabasignaal. Ilma selleta jääb jaamavahe suletuks.", en: "Tick the tail signal. Without it the section stays closed.", ru: "Отметьте хвостовой сигнал. Без него перегон остаётся закрытым."}

training:
  - command: report_wagons
    minutes_ago: 300
    input:
      track: 4
      odd_shoes: 1 2
      even_shoes: 3
      wagons: |
        number,tare_t,load_t,length_m
        68854405,23.2,0,13.9
        67947721,23.3,0,13.9
        60424504,22.8,0,13.9
        65361107,23.5,0,13.9
        64246044,22.9,0,13.9
        64997489,23.1,0,13.9
        66117201,22.6,0,13.9
        65292021,22.4,0,13.9
        62955281,22.4,0,13.9
        67925180,22.3,0,13.9
        66484064,22.8,0,13.9
        69539385,23.7,0,13.9
  - command: report_wagons
    minutes_ago: 180
    input:
      track: 103
      even_shoes: 4
      wagons: |
        number,tare_t,load_t,length_m
        67394262,23.9,63.9,13.9
        63252134,22.3,67.6,13.9
        60773249,23.0,66.0,13.9
        65870073,22.3,65.2,13.9
        64552623,23.0,66.9,13.9
        66715327,22.6,66.5,13.9
  # Two units have run through.
  - {command: play_train, minutes_ago: 170, input: {train: 231, protocol: through, values: {from_line: tallinn, unit_length_m: 60}}}
  - {command: play_train, minutes_ago: 168, input: {train: 231, step: accept}}
  - {command: play_train, minutes_ago: 163, input: {train: 231, step: left}}
  - {command: play_train, minutes_ago: 163, input: {train: 231, step: consent, values: {neighbour: Kask}}}
  - {command: play_train, minutes_ago: 161, input: {train: 231, step: route}}
  - {command: play_train, minutes_ago: 160, input: {train: 231, step: signal}}
  - {command: play_train, minutes_ago: 160, input: {train: 231, step: shown}}
  - {command: play_train, minutes_ago: 155, input: {train: 231, step: passed, values: {seen_complete: true}}}
  - {command: play_train, minutes_ago: 154, input: {train: 231, step: message}}
  - {command: play_train, minutes_ago: 146, input: {train: 231, step: reached}}
  - {command: play_train, minutes_ago: 125, input: {train: 232, protocol: through, values: {to_line: tallinn, unit_length_m: 60}}}
  - {command: play_train, minutes_ago: 123, input: {train: 232, step: accept}}
  - {command: play_train, minutes_ago: 118, input: {train: 232, step: left}}
  - {command: play_train, minutes_ago: 118, input: {train: 232, step: consent, values: {neighbour: Saar}}}
  - {command: play_train, minutes_ago: 116, input: {train: 232, step: route}}
  - {command: play_train, minutes_ago: 115, input: {train: 232, step: signal}}
  - {command: play_train, minutes_ago: 115, input: {train: 232, step: shown}}
  - {command: play_train, minutes_ago: 110, input: {train: 232, step: passed, values: {seen_complete: true}}}
  - {command: play_train, minutes_ago: 109, input: {train: 232, step: message}}
  - {command: play_train, minutes_ago: 101, input: {train: 232, step: reached}}
  # A freight train from Ülemiste waits on track 3 to go on.
  - {command: play_train, minutes_ago: 90, input: {train: 3401, protocol: reception, values: {train_kind: freight, from_line: ulemiste}}}
  - {command: play_train, minutes_ago: 89, input: {train: 3401, step: consist, values: {empty_count: 14, train_locomotive: TEM2 1208 (17 m), goes_on: true}}}
  - {command: play_train, minutes_ago: 88, input: {train: 3401, step: accept, values: {train_track: 3}}}
  - {command: play_train, minutes_ago: 86, input: {train: 3401, step: left}}
  - {command: play_train, minutes_ago: 81, input: {train: 3401, step: route}}
  - {command: play_train, minutes_ago: 80, input: {train: 3401, step: signal}}
  - {command: play_train, minutes_ago: 80, input: {train: 3401, step: shown}}
  - {command: play_train, minutes_ago: 74, input: {train: 3401, step: arrival, values: {seen_complete: true}}}
  - {command: play_train, minutes_ago: 73, input: {train: 3401, step: message}}
  - command: report_locomotive
    minutes_ago: 60
    input: {locomotive: ČME3 4207 (17.3 m), track: 102, side: even}
  # The board opens on this train: it is the first task.
  - {command: play_train, minutes_ago: 0, input: {train: 233, protocol: through, due_in_min: 35, values: {from_line: tallinn, unit_length_m: 60}}}
