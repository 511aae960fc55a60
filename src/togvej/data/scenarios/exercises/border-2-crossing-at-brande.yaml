# The two signalling systems have no link, so the two centres keep the trains apart by word.
format: 1
title: A crossing at Brande
layout: brande
date: 2022-09-01
start: "7:00"
end: "7:35"
stock:
  lint: {length: 42, max_speed: 120, acceleration: 0.7, braking: 0.8, electric: false}
trains:
  - {number: "5721", stock: lint, leaves: true,
    calls: [{station: Thyregod, depart: "7:01"}, {station: Brande, dwell: 30, depart: "7:08"}, {station: Fasterholt}]}
  - {number: "5722", stock: lint, leaves: true,
    calls: [{station: Fasterholt, depart: "7:01"}, {station: Brande, dwell: 30, depart: "7:08"}, {station: Thyregod}]}
exercise:
  grade: 2
  title:
    en: A crossing at Brande
    da: Krydsning i Brande
  briefing:
    en: >-
      Trains 5721 and 5722 cross at Brande, where ETCS meets lineside signals with no link between them. The signaller
      has the side toward Fasterholt, and the station master the side toward Thyregod. Let the trains in one at a
      time: ask the other first, and say when your train stands.
    da: >-
      Tog 5721 og 5722 krydser i Brande, hvor ETCS møder ydre signaler uden teknisk forbindelse. Trafiklederen har
      siden mod Fasterholt og stationsbestyreren siden mod Thyregod. Tag togene ind ét ad gangen: spørg først den
      anden, og meld, når dit tog holder stille.
  focus: Brande
  seats:
    - {role: signaller}
    - {role: station_master}
  goals:
    - do: clear_entry
      text:
        en: Agree whose train comes in first.
        da: Aftal, hvis tog der kommer ind først.
    - do: report_standing
      text:
        en: Keep the second train out until the first stands.
        da: Hold det andet tog ude, til det første holder stille.
    - arrives: Fasterholt
      train: "5721"
      seats: [{role: signaller}]
      text:
        en: Send 5721 on to Fasterholt.
        da: Send 5721 videre til Fasterholt.
    - arrives: Thyregod
      train: "5722"
      seats: [{role: station_master}]
      text:
        en: Send 5722 on to Thyregod.
        da: Send 5722 videre til Thyregod.
expect:
  procedures: [SSB811 3.2, SSB811 4.2]
  acts: [ask_for_entry, clear_entry, set_route, report_standing]
  finished: true
