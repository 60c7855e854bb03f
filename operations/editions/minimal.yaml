# The least that receives, secures and dispatches wagons. The station and its figures are invented.
format: 1
name: Näidise
description: An invented siding with two tracks.
language: en
time_zone: Europe/Tallinn
sides: {odd: Main-line side, even: Mill side}

tracks:
  - {id: A, purpose: Connecting track, uses: [connecting], standing: false}
  - {id: 31, purpose: Reception and dispatch, uses: [reception, dispatch], length_m: 240, odd_end: 5, even_end: buffer}
  - {id: 32, purpose: Reception and dispatch, uses: [reception, dispatch], length_m: 180, odd_end: 5, even_end: buffer}
switches:
  - {id: 5, operation: hand}

wagons: {usual_length_m: 14}
locomotives:
  - {name: TGM4, length_m: 13.1, weight_norm_t: 900}

securing:
  shoe_prefix: N-
  racks:
    - {id: gate, name: At the gate, shoes: 8}
  norms:
    - tracks: [31, 32]
      clauses: [4.2]
      gradient: 1.5
      odd:
        loaded: {1: 4-60, 2: 64-68}
        empty: {1: 4-28, 2: 32-56, 3: 60-68}
      even: {shoes: 1}

speakers: {dispatcher: Dispatcher, crew: Shunting master}

protocols:
  - id: reception
    title: Reception
    steps:
      - id: announce
        title: Agree the consist
        kind: permission
        fields: [locomotives, wagons, loaded_count, empty_count, load, line, propelled]
        rules: [admitted, loads]
        shows: [consist]
      - id: track
        title: Choose the track and permit the entry
        kind: permission
        speaker: dispatcher
        listener: crew
        phrase: "Locomotive {locomotive}, come in to track {track}."
        fields: [reception_track]
        rules: [fit_for_reception]
        effects: [reserve_tracks, reserve_throat, set_off]
      - id: arrival
        title: The consist has arrived
        watch: [track_still_clear]
        effects: [arrive, release_throat]
      - &secure
        id: secure
        title: Secure the wagons
        clause: 4.2
        when: [uncouples]
        fields: [odd_shoes, even_shoes]
        effects: [place_shoes]
        shows: [securing_norm]
      - id: uncouple
        title: Permit uncoupling
        kind: permission
        when: [uncouples]
        effects: [uncouple]
        again: [secure]

  - id: dispatch
    title: Dispatch
    steps:
      - id: choose
        title: Choose the wagons
        kind: permission
        fields: [locomotive, source, count, line, weight_t]
        rules: [wagons_in_place, fit_for_dispatch, traction, loads]
        effects: [reserve_source, engage_locomotive]
        shows: [consist]
      - id: couple
        title: The locomotive is coupled
        when: [has_wagons]
        confirm: [The brakes are on and tested]
        effects: [couple, test_brakes]
      - <<: *secure
        title: Secure the wagons that stay
        when: [leaves_wagons, short_of_shoes]
      - id: part
        title: Permit parting the wagons
        kind: permission
        when: [leaves_wagons]
        effects: [part]
        again: [secure]
      - id: order_shoes_off
        title: Order the shoes off
        kind: permission
        when: [shoes_under]
        rules: [parted]
        effects: [order_shoes_off]
      - id: shoes_off
        title: The shoes are off
        when: [shoes_under]
        fields: [removed_shoes]
        effects: [remove_shoes]
      - id: permit
        title: Permit the departure
        kind: permission
        rules: [wagons_in_place, coupled_and_tested, parted, shoes_off, staying_secured, route_open]
        effects: [reserve_tracks, reserve_throat]
        again: [shoes_off]
      - id: departure
        title: The consist has left
        watch: [shoes_off, route_open]
        effects: [wagons_leave, locomotive_leaves]

explanations:
  "4.2": Wagons are secured by the table on the main-line side, with one more shoe on the mill side.
