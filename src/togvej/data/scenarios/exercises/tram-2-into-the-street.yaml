# Nothing fails: the change of alignment and the street's own limits are the task.
format: 1
title: Into the street
layout: letbane
date: 2026-06-02
start: "7:00"
end: "7:20"
stock:
  tango: {length: 39.2, max_speed: 100, acceleration: 1.0, braking: 1.0}
trains:
  - number: "1002"
    stock: tango
    at: GRE-E2200+400
    facing: down
    calls: [{station: ØBT, dwell: 20}, {station: SKB, dwell: 20}, {station: DOK}]
exercise:
  grade: 2
  title:
    en: Into the street
    da: Ind i gaden
  briefing:
    en: >-
      You are driving 1002 from Grenaa, just short of Østbanetorvet. Acknowledge ATP where running on sight begins,
      keep to 30 km/h along the platforms, and stop for any signal that shows Stop. ATP will not do it for you there.
    da: >-
      Du kører 1002 fra Grenaa og er lige før Østbanetorvet. Kvitter ATP, hvor kørsel på sigt begynder, hold 30 km/t
      langs perronerne, og stands for ethvert signal på Stop. Det gør ATP ikke for dig dér.
  focus: ØBT
  seats:
    - {role: driver, train: "1002"}
  goals:
    - arrives: ØBT
      train: "1002"
      text:
        en: Call at Østbanetorvet.
        da: Stands ved Østbanetorvet.
    - arrives: DOK
      train: "1002"
      text:
        en: Run through the street to Dokk1.
        da: Kør gennem gaden til Dokk1.
expect:
  finished: true
  interventions: []
