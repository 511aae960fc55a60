# Three routes, set by hand, take one train from Vestby to the main road at Midtby.
format: 1
title: Your first route
layout: crossing-station
date: 2026-06-02
start: "7:00"
end: "7:30"
automatic_routes: false
play: [signaller]
exercise:
  grade: 1
  title:
    en: Your first route
    da: Din første rute
  briefing:
    en: >-
      You are the signaller on a single line, and automatic route setting is off. Train 101 is about to leave Vestby,
      but gets no farther than marker V-1 without a route. Set its routes, from marker to marker, to the platform at
      Midtby.
    da: >-
      Du er trafikleder på en enkeltsporet strækning, og ruterne indstilles ikke automatisk. Tog 101 skal til at køre
      fra Vestby, men kommer ikke længere end til afsnitsmærke V-1 uden en rute. Indstil ruter fra mærke til mærke frem
      til perronen i Midtby.
  focus: Vestby
  seats:
    - {role: signaller}
  goals:
    - do: set_route
      text:
        en: Set a route out of Vestby.
        da: Indstil en rute ud af Vestby.
      hint:
        en: Click marker V-1, then marker V-3.
        da: Klik på afsnitsmærke V-1 og derefter på V-3.
    - arrives: Midtby
      train: "101"
      text:
        en: Bring train 101 to the platform at Midtby.
        da: Før tog 101 til perron i Midtby.
      hint:
        en: Two more routes are needed. Click V-3 and then M-1; click M-1 and then M-3.
        da: Der mangler to ruter. Klik på V-3 og så M-1; klik på M-1 og så M-3.
stock:
  sa: {length: 83.78, max_speed: 120, acceleration: 1.3, braking: 1.2, reverse_time: 120}
trains:
  - number: "101"
    stock: sa
    at: W+300
    facing: up
    calls:
      - {station: Vestby, depart: "7:00:15"}
      - {station: Midtby, arrive: "7:03:30"}
events:
  - {time: "7:00:05", by: signaller, do: set_route, from: V-1, to: V-3}
  - {time: "7:00:15", by: signaller, do: set_route, from: V-3, to: M-1}
  - {time: "7:00:25", by: signaller, do: set_route, from: M-1, to: M-3}
expect:
  commands: [done, done, done]
  finished: true
  max_delay: 0
  trains:
    "101": {at: M+300}
