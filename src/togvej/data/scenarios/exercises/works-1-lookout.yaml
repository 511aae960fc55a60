# A team works on the open line, and must be clear before each train.
format: 1
title: Lookout
layout: depot-junction
date: 2026-06-02
start: "7:00"
end: "8:30"
exercise:
  grade: 1
  title:
    en: Lookout
    da: Vagtpost
  briefing:
    en: >-
      Three people are to measure the track between Vestby and Midtby, where trains run at 90 km/h. The supervisor
      sets the work up, and the lookout warns of each train. The signaller does not know that they are there.
    da: >-
      Tre personer skal måle sporet mellem Vestby og Midtby, hvor togene kører 90 km/t. Jernbanearbejdslederen sætter
      arbejdet i gang, og vagtposten varsler hvert tog. Trafiklederen ved ikke, at de er der.
  focus: Vestby
  seats:
    - {role: lookout}
    - {role: work_supervisor}
  goals:
    - do: start_work
      text:
        en: Time the clearing, post the lookout and instruct the team before it starts.
        da: Afprøv rømningstiden, udsæt vagtposten, og instruer holdet, før det begynder.
    - do: warn_team
      text:
        en: Warn the team as soon as a train is in sight.
        da: Varsl holdet, så snart et tog er i sigte.
    - do: report_work_done
      text:
        en: See the work through, with the lookout relieved in time.
        da: Gør arbejdet færdigt, og afløs vagtposten i tide.
stock:
  unit: {length: 100, max_speed: 120, acceleration: 1.0, braking: 1.0}
trains:
  - number: "101"
    stock: unit
    at: W+300
    facing: up
    enters: "7:05"
    leaves: true
    calls: [{station: Vestby, depart: "7:05"}, {station: Midtby}, {station: Østby}]
  - number: "103"
    stock: unit
    at: W+300
    facing: up
    enters: "7:30"
    leaves: true
    calls: [{station: Vestby, depart: "7:30"}, {station: Midtby}, {station: Østby}]
  - number: "105"
    stock: unit
    at: W+300
    facing: up
    enters: "8:10"
    leaves: true
    calls: [{station: Vestby, depart: "8:10"}, {station: Midtby}, {station: Østby}]
works:
  teams:
    - {id: A1, at: W+2000, sight: 400, start: "7:00", end: "8:25", job: {people: 3}}
expect:
  procedures: [ORS STW.47, ORS STW.59]
  finished: true
