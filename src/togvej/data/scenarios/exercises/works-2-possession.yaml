# A possession is taken between two trains, on the handheld terminal.
format: 1
title: A possession
layout: depot-junction
date: 2026-06-02
start: "7:00"
end: "8:30"
exercise:
  grade: 2
  title:
    en: A possession
    da: En sporspærring
  briefing:
    en: >-
      Possession S1, from V-3 to M-1, is planned from 7:00 to 7:25, with points P1 locked in reverse. Train 101 must
      be through first, and train 103 waits for the track to be given back.
    da: >-
      Sporspærring S1 fra V-3 til M-1 er planlagt fra 7.00 til 7.25 med sporskifte P1 aflåst i omlagt stilling. Tog
      101 skal først igennem, og tog 103 venter på, at sporet bliver givet tilbage.
  focus: Midtby
  seats:
    - {role: possession_manager}
    - {role: signaller}
    - {role: work_supervisor}
  goals:
    - do: view_limits
      text:
        en: Establish the possession on the handheld terminal.
        da: Etabler sporspærringen på den håndholdte terminal.
    - do: start_work
      text:
        en: Mark the worksite before the team goes out.
        da: Afmærk arbejdsstedet, før holdet går ud.
    - do: finish_lifting
      text:
        en: Clear the track, and lift the possession.
        da: Ryd sporet, og ophæv sporspærringen.
    - arrives: Østby
      train: "103"
      text:
        en: Get train 103 to Østby.
        da: Få tog 103 til Østby.
stock:
  unit: {length: 100, max_speed: 120, acceleration: 1.0, braking: 1.0}
trains:
  - number: "101"
    stock: unit
    at: W+300
    facing: up
    leaves: true
    calls: [{station: Vestby, depart: "7:00"}, {station: Midtby}, {station: Østby}]
  - number: "103"
    stock: unit
    at: W+300
    facing: up
    enters: "7:10"
    leaves: true
    calls: [{station: Vestby, depart: "7:10"}, {station: Midtby}, {station: Østby}]
works:
  possessions:
    - {id: S1, from: V-3, to: M-1, start: "7:00", end: "7:25", locks: {P1: reverse}, machine: true}
expect:
  procedures: [ORS PS.123, ORS PS.2500, ORS PS.2512, ORS STW.26, ORS PS.209]
  finished: true
