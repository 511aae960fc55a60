# A tamper is prepared, runs by its lamps, and is parked.
format: 1
title: A work train
layout: depot-junction
date: 2026-06-02
start: "7:00"
end: "8:30"
exercise:
  grade: 3
  title:
    en: A work train
    da: Et ICI-køretøj
  briefing:
    en: >-
      Tamper 6001 stands at Vestby, and is wanted at Østby. It has only the ICI lamps, and nothing will brake it but
      its driver. Passenger train 103 follows.
    da: >-
      Stoppemaskine 6001 holder i Vestby og skal til Østby. Den har kun ICI-lamperne, og intet andet end føreren
      bremser den. Persontog 103 følger efter.
  focus: Vestby
  seats:
    - {role: signaller}
    - {role: driver, train: "6001"}
  goals:
    - do: start_run
      text:
        en: Prepare the vehicle, and agree its run on the request form.
        da: Klargør køretøjet, og aftal kørslen på blanketten.
    - arrives: Østby
      train: "6001"
      text:
        en: Run to Østby by the lamps.
        da: Kør til Østby efter lamperne.
    - do: protect_parked
      text:
        en: Park it, and protect it there.
        da: Parker det, og sikr det dér.
stock:
  unit: {length: 100, max_speed: 120, acceleration: 1.0, braking: 1.0}
  tamper: {length: 40, max_speed: 80, acceleration: 0.5, braking: 0.6, ici: true}
trains:
  - number: "6001"
    stock: tamper
    at: W+300
    facing: up
    leaves: false
    calls: [{station: Vestby}, {station: Midtby}, {station: Østby}]
  - number: "103"
    stock: unit
    at: W+300
    facing: up
    enters: "7:04"
    leaves: true
    calls: [{station: Vestby, depart: "7:04"}, {station: Midtby}]
expect:
  procedures: [ORS PS.996, ORS PS.1005, ORS PS.1018, ORS PS.1036]
  finished: true
