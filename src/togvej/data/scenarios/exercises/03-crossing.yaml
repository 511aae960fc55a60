# The overlap of one way in covers the points of the other, so the second train comes in when the first stands.
format: 1
title: Two trains cross
layout: crossing-station
date: 2026-06-02
start: "7:00"
end: "7:45"
automatic_routes: false
play: [signaller]
exercise:
  grade: 2
  title:
    en: Two trains cross
    da: To tog krydser
  briefing:
    en: >-
      You are the signaller, and automatic route setting is off. Train 101 from Vestby and train 102 from Østby are
      heading for each other on the single line, and can pass only at Midtby. Take them in on separate tracks, and send
      each on its way.
    da: >-
      Du er trafikleder, og ruterne indstilles ikke automatisk. Tog 101 fra Vestby og tog 102 fra Østby kører mod
      hinanden på enkeltsporet og kan kun krydse i Midtby. Tag dem ind i hver sit spor, og send dem videre.
  focus: Midtby
  seats:
    - {role: signaller}
  goals:
    - arrives: Midtby
      train: "101"
      text:
        en: Bring train 101 into Midtby.
        da: Tag tog 101 ind i Midtby.
      hint:
        en: Set the routes V-1 to V-3, V-3 to M-1, and M-1 to M-3.
        da: Indstil ruterne V-1 til V-3, V-3 til M-1 og M-1 til M-3.
    - arrives: Midtby
      train: "102"
      text:
        en: Bring train 102 in on the other track.
        da: Tag tog 102 ind i det andet spor.
      hint:
        en: >-
          Set Ø-2 to M-2. Set M-2 to M-6 once train 101 stands at the platform; until then its overlap holds points P2.
        da: >-
          Indstil Ø-2 til M-2. Indstil M-2 til M-6, når tog 101 holder ved perronen; indtil da ligger sporskifte P2 i
          togets sikkerhedsafstand.
    - arrives: Østby
      train: "101"
      text:
        en: Send train 101 on to Østby.
        da: Send tog 101 videre til Østby.
      hint:
        en: When train 102 is in, set M-3 to Ø-1, and Ø-1 to the buffer stop at Østby.
        da: Når tog 102 er inde, indstiller du M-3 til Ø-1 og Ø-1 til sporstopperen i Østby.
    - arrives: Vestby
      train: "102"
      text:
        en: Send train 102 on to Vestby.
        da: Send tog 102 videre til Vestby.
      hint:
        en: Set M-6 to V-2, and V-2 to the buffer stop at Vestby.
        da: Indstil M-6 til V-2 og V-2 til sporstopperen i Vestby.
stock:
  sa: {length: 83.78, max_speed: 120, acceleration: 1.3, braking: 1.2, reverse_time: 120}
trains:
  - number: "101"
    stock: sa
    at: W+300
    facing: up
    calls:
      - {station: Vestby, depart: "7:00:15"}
      - {station: Midtby, arrive: "7:03:30", depart: "7:06", dwell: 15}
      - {station: Østby, arrive: "7:09:30"}
  - number: "102"
    stock: sa
    at: E+2700
    facing: down
    calls:
      - {station: Østby, depart: "7:02"}
      - {station: Midtby, arrive: "7:05:30", depart: "7:06", dwell: 15}
      - {station: Vestby, arrive: "7:09:30"}
events:
  - {time: "7:00:05", by: signaller, do: set_route, from: V-1, to: V-3}
  - {time: "7:00:15", by: signaller, do: set_route, from: V-3, to: M-1}
  - {time: "7:00:25", by: signaller, do: set_route, from: M-1, to: M-3}
  - {time: "7:00:35", by: signaller, do: set_route, from: Ø-2, to: M-2}
  - {time: "7:03:45", by: signaller, do: set_route, from: M-2, to: M-6}
  - {time: "7:05:30", by: signaller, do: set_route, from: M-3, to: Ø-1}
  - {time: "7:05:35", by: signaller, do: set_route, from: M-6, to: V-2}
  - {time: "7:05:45", by: signaller, do: set_route, from: Ø-1, to: E.end}
  - {time: "7:05:55", by: signaller, do: set_route, from: V-2, to: W.start}
expect:
  commands: [done, done, done, done, done, done, done, done, done]
  finished: true
  max_delay: 0
