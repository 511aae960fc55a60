# The person is just beyond the platform where train 401 stops, which gives a slow driver time to react.
format: 1
title: An emergency call
layout: s-bane
date: 2026-06-02
start: "6:58"
end: "8:15"
exercise:
  grade: 3
  title:
    en: An emergency call
    da: Et nødopkald
  briefing:
    en: >-
      It is an ordinary morning on Nordbanen. Train 401 is running into Gentofte, with train 403 behind it and train 402
      coming the other way. Whatever your seat, be ready to act at once: safety comes first, and the timetable
      afterwards.
    da: >-
      Det er en almindelig morgen på Nordbanen. Tog 401 er på vej ind i Gentofte med tog 403 bag sig, og tog 402 kommer
      den modsatte vej. Uanset din rolle skal du være klar til at handle straks: først sikkerheden, så køreplanen.
  opens: "7:00:50"
  focus: GJ
  seats:
    - {role: signaller}
    - {role: driver, train: "401"}
    - {role: coordination_group}
  goals:
    - do: emergency_call
      text:
        en: Raise the alarm if anyone is in danger.
        da: Slå alarm, hvis nogen er i fare.
    - do: call_services
      text:
        en: Stop the traffic, and call the emergency services.
        da: Stands trafikken, og tilkald beredskaberne.
    - procedure: ORS PS.962
      text:
        en: Protect the emergency services until they have left the track.
        da: Beskyt beredskaberne, til de er ude af sporet.
    - arrives: JÆT
      train: "401"
      text:
        en: Get train 401 on to Jægersborg.
        da: Få tog 401 videre til Jægersborg.
stock:
  two-sa: {length: 167.56, max_speed: 120, acceleration: 1.3, braking: 1.2, reverse_time: 120}
trains:
  - number: "401"
    stock: two-sa
    line: E
    leaves: true
    calls:
      - {station: BFT, depart: "7:00"}
      - {station: GJ, arrive: "7:01:30", depart: "7:02:10", dwell: 15}
      - {station: JÆT, arrive: "7:04", depart: "7:04:20", dwell: 15}
      - {station: LY, arrive: "7:06"}
  - number: "403"
    stock: two-sa
    line: E
    leaves: true
    calls:
      - {station: BFT, depart: "7:03"}
      - {station: GJ, arrive: "7:04:30", depart: "7:05", dwell: 15}
      - {station: JÆT, arrive: "7:07", depart: "7:07:20", dwell: 15}
      - {station: LY, arrive: "7:09"}
  - number: "402"
    stock: two-sa
    line: E
    leaves: true
    calls:
      - {station: LY, depart: "7:00:30"}
      - {station: JÆT, arrive: "7:02", depart: "7:02:30", dwell: 15}
      - {station: GJ, arrive: "7:04:20", depart: "7:04:40", dwell: 15}
      - {station: BFT, arrive: "7:06:20"}
events:
  - {time: "7:01", fault: person_on_track, at: NOR-U8300+2790}
expect:
  procedures: [ORS PS.827, ORS PS.737, ORS PS.699, ORS PS.712, ORS PS.962, ORS PS.970]
  acts: [stop_train, emergency_call, call_services, request_access, confirm_protection, release_access, unblock_area]
  finished: true
