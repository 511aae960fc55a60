# A work train is not shown restrictions, so its driver must be told.
format: 1
title: A speed restriction
layout: depot-junction
date: 2026-06-02
start: "7:00"
end: "8:30"
exercise:
  grade: 2
  title:
    en: A speed restriction
    da: En hastighedsnedsættelse
  briefing:
    en: >-
      A technician needs 30 km/h between Vestby and Midtby for half an hour. Supervised trains will see it on their
      displays. Work train 6001, which is about to leave, will not.
    da: >-
      En tekniker har brug for 30 km/t mellem Vestby og Midtby i en halv time. Overvågede tog ser det på skærmen. Det
      gør ICI-køretøj 6001, som snart skal køre, ikke.
  focus: Vestby
  seats:
    - {role: signaller}
    - {role: technician}
    - {role: maintenance_coordinator}
  goals:
    - do: activate_restriction
      text:
        en: Check the restriction against its plan, and activate it.
        da: Sammenhold nedsættelsen med planen, og aktiver den.
    - arrives: Østby
      train: "6001"
      text:
        en: Get the work train through it at no more than 30 km/h.
        da: Få ICI-køretøjet igennem med højst 30 km/t.
    - do: remove_restriction
      text:
        en: Remove the restriction when the work is over.
        da: Fjern nedsættelsen, når arbejdet er slut.
stock:
  unit: {length: 100, max_speed: 120, acceleration: 1.0, braking: 1.0}
  tamper: {length: 40, max_speed: 80, acceleration: 0.5, braking: 0.6, ici: true}
trains:
  - number: "6001"
    stock: tamper
    at: W+300
    facing: up
    leaves: true
    calls: [{station: Vestby}, {station: Østby}]
  - number: "103"
    stock: unit
    at: W+300
    facing: up
    enters: "7:15"
    leaves: true
    calls: [{station: Vestby, depart: "7:15"}, {station: Midtby}, {station: Østby}]
works:
  restrictions:
    - {id: H1, from: W+1800, to: W+2200, speed: 30, start: "7:00", end: "7:30"}
expect:
  procedures: [ORS PS.1571, ORS PS.2233, ORS PS.2273, ORS PS.2285]
  finished: true
