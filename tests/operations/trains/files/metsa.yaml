# An invented station that shares no name with a shipped one. Its line from the north brings even numbers.
format: 1
name: Metsa
description: A halt in the woods.
language: en
time_zone: Europe/Helsinki
sides: {odd: north, even: south}
tracks:
  - {id: 07, purpose: Loop, uses: [reception, dispatch], length_m: 300, odd_end: W1, even_end: W2}
  - {id: Spur, purpose: Timber spur, uses: [reception, dispatch], length_m: 60, odd_end: W1, even_end: buffer}
switches: [{id: W1}, {id: W2}]
wagons: {usual_length_m: 15}
securing:
  shoe_prefix: M
  racks: [{id: hut, name: Hut, shoes: 6}]
  norms:
    - tracks: [07, Spur]
      clauses: [5]
      odd: {shoes: 1}
      even: {loaded: {1: 1-20, 2: 24-80}, empty: {2: 1-80}}
trains:
  lines:
    - {id: north, name: Kuusiku, side: odd, arriving_numbers: even}
    - {id: south, name: Männi, side: even, arriving_numbers: odd}
  tracks:
    - {id: Spur, kinds: [freight]}
    - {id: 07, kinds: [freight]}
protocols:
  - id: in
    title: Train in
    steps:
      - {id: announce, title: Announce, kind: permission, fields: [train, train_kind, from_line, wagons, loaded_count], rules: [number_fits_line]}
      - {id: accept, title: Accept, kind: permission, fields: [train_track], rules: [track_fits_train], effects: [accept_train, begin_route]}
      - {id: signal, title: Open the signal, kind: permission, effects: [open_signals]}
      - {id: arrival, title: Arrived, fields: [seen_complete], effects: [train_arrives]}
      - {id: message, title: Tell the neighbour, kind: permission, effects: [send_arrival_message]}
      - {id: secure, title: Secure, fields: [odd_shoes, even_shoes], effects: [place_shoes]}
      - {id: uncouple, title: Uncouple, kind: permission, effects: [uncouple]}
  - id: out
    title: Train out
    steps:
      - {id: choose, title: Choose, kind: permission, fields: [departing, train, train_kind, to_line, wagons_from], effects: [engage_locomotive]}
      - {id: couple, title: Coupled and tested, effects: [couple, test_brakes]}
      - {id: shoes_off, title: Shoes off, fields: [removed_shoes], effects: [remove_shoes]}
      - {id: consent, title: Consent, kind: permission, fields: [neighbour], effects: [take_consent, begin_route]}
      - {id: signal, title: Open the signal, kind: permission, effects: [open_signals], again: [shoes_off]}
      - {id: departure, title: Left, effects: [train_departs]}
      - {id: reached, title: Arrived there, effects: [train_reaches_neighbour]}
