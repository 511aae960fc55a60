# A train already has its route over the points, so the protection is not confirmed at once.
format: 1
title: A protected area
layout: crossing-station
date: 2026-06-02
start: "7:00"
end: "7:50"
exercise:
  grade: 2
  title:
    en: A protected area
    da: Et trafiklederbeskyttet område
  briefing:
    en: >-
      You work at Midtby station, and a passenger's bag has ended up between the rails at points P1. Trains are running.
      Ring the signaller for a protected area, fetch the bag when you are told that it is safe, and say when you are off
      the track.
    da: >-
      Du arbejder på Midtby station, og en passagers taske er havnet mellem skinnerne ved sporskifte P1. Der kører tog.
      Ring til trafiklederen, og bed om et trafiklederbeskyttet område. Hent tasken, når beskyttelsen er bekræftet, og
      meld, når du er ude af sporet.
  focus: Midtby
  seats:
    - {role: staff}
    - {role: signaller}
  goals:
    - do: request_protection
      text:
        en: Ask for a protected area at points P1.
        da: Anmod om et trafiklederbeskyttet område ved sporskifte P1.
      hint:
        en: Choose “Ask for protection”, and give points P1 as the place.
        da: Vælg »Anmod om trafiklederbeskyttet område«, og angiv sporskifte P1 som sted.
    - do: enter_track
      text:
        en: Step on to the track, once the protection is confirmed.
        da: Gå ud i sporet, når beskyttelsen er bekræftet.
    - do: release_protection
      text:
        en: Leave the track, and tell the signaller.
        da: Forlad sporet, og meld det til trafiklederen.
    - procedure: ORS PS.953
      seats: [{role: signaller}]
      text:
        en: Protect the area, and open the line again afterwards.
        da: Beskyt området, og åbn strækningen igen bagefter.
stock:
  sa: {length: 83.78, max_speed: 120, acceleration: 1.3, braking: 1.2, reverse_time: 120}
trains:
  - number: "102"
    stock: sa
    at: M+100
    facing: down
    leaves: true
    calls:
      - {station: Midtby, depart: "7:00"}
      - {station: Vestby, arrive: "7:03:30"}
  - number: "101"
    stock: sa
    at: W+300
    facing: up
    enters: "7:05"
    leaves: true
    calls:
      - {station: Vestby, depart: "7:06"}
      - {station: Midtby, arrive: "7:09:20", depart: "7:09:40", dwell: 15}
      - {station: Østby, arrive: "7:13"}
events:
  - {time: "7:00:10", by: staff, do: request_protection, points: P1, simulated: stand_in}
expect:
  procedures: [ORS PS.953]
  acts: [request_protection, block_area, confirm_protection, enter_track, release_protection, unblock_area]
  finished: true
