# An invented peat works. It shares no track, shoe, locomotive or step name with a shipped rulebook.
format: 1
name: Kuusiku
description: An invented peat works.
language: en
time_zone: Europe/Riga
sides: {odd: Bog side, even: River side}
tracks:
  - {id: Jõe, purpose: Link to the junction, uses: [connecting], standing: false}
  - {id: K-71, purpose: Short loop, uses: [reception, dispatch], length_m: 90, odd_end: V1, even_end: V2}
  - {id: K-72, purpose: Long loop, uses: [reception, dispatch], length_m: 300, odd_end: V1, even_end: V2}
switches: [{id: V1}, {id: V2}]
wagons: {usual_length_m: 15}
locomotives: [{name: Põder, length_m: 11, weight_norm_t: 700}]
securing:
  shoe_prefix: KU
  racks: [{id: shed, name: The shed, shoes: 12}]
  norms:
    - tracks: [K-71, K-72]
      clauses: [9.9]
      odd:
        loaded: {2: 4-20, 3: 24-80}
        empty: {4: 4-80}
      even: {shoes: 2}
protocols:
  - id: in
    title: Bring in
    side: even
    steps:
      - id: offer
        title: Hear what is coming
        kind: permission
        fields: [locomotives, wagons, loaded_count, empty_count, load, line]
        rules: [admitted]
      - id: where
        title: Say where
        kind: permission
        phrase: "{locomotive}, take {wagon_count} to {track}."
        fields: [reception_track]
        rules: [fit_for_reception]
        effects: [reserve_tracks]
      - {id: here, title: It is here, effects: [arrive]}
      - &chock {id: chock, title: Chock them, when: [short_of_shoes], fields: [odd_shoes, even_shoes], effects: [place_shoes]}
      - {id: let_go, title: Let go, kind: permission, effects: [uncouple], again: [chock]}
  - id: out
    title: Send out
    side: even
    steps:
      - id: which
        title: Say which
        kind: permission
        fields: [locomotive, source, line]
        rules: [wagons_in_place, fit_for_dispatch, traction]
        effects: [reserve_source, engage_locomotive]
      - {id: hook, title: Hooked on and tested, effects: [couple, test_brakes]}
      - {id: unchock, title: Chocks out, fields: [removed_shoes], effects: [remove_shoes]}
      - {id: go, title: Go, kind: permission, rules: [coupled_and_tested, shoes_off, route_open], again: [unchock]}
      - {id: gone, title: Gone, effects: [wagons_leave, locomotive_leaves]}
explanations: {"9.9": Peat wagons are chocked at both ends.}
