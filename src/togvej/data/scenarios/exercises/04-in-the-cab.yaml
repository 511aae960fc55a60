# The on-board unit fails between two stations, and leaves the driver about 400 m to drive on sight.
format: 1
title: In the cab
layout: s-bane
date: 2026-06-02
start: "6:58"
end: "7:50"
exercise:
  grade: 2
  title:
    en: In the cab
    da: I førerrummet
  briefing:
    en: >-
      You are the driver of train 201, which has just left Hvidovre for Rødovre. The train runs by itself for as long as
      it is supervised. If that changes, tell the signaller, take down any order with care, and bring your passengers to
      the platform.
    da: >-
      Du er S-banefører på tog 201, som netop er kørt fra Hvidovre mod Rødovre. Toget kører selv, så længe det er
      overvåget. Hvis det ændrer sig, skal du underrette trafiklederen, skrive en eventuel ordre omhyggeligt ned og
      bringe passagererne til perron.
  opens: "7:00:08"
  focus: RDO
  seats:
    - {role: driver, train: "201"}
    - {role: signaller}
  goals:
    - do: report_fault
      train: "201"
      text:
        en: Tell the signaller when something is wrong.
        da: Underret trafiklederen, når noget er galt.
    - do: report_finding
      train: "201"
      text:
        en: Examine the train, and report what you find.
        da: Undersøg toget, og meld resultatet.
    - do: order_proceed
      seats: [{role: driver, train: "201"}]
      train: "201"
      text:
        en: Take down the written order, and read it back.
        da: Skriv den skriftlige ordre ned, og gentag den.
    - do: order_proceed
      train: "201"
      text:
        en: Give train 201 a written order to the platform at Rødovre.
        da: Giv tog 201 en skriftlig ordre til perronen i Rødovre.
    - arrives: RDO
      seats: [{role: driver, train: "201"}]
      train: "201"
      text:
        en: Drive on sight to the platform at Rødovre.
        da: Kør på sigt til perronen i Rødovre.
      hint:
        en: >-
          Press Power, and then Coast at about 20 km/h: the train rolls on, and the limit is 25. The line above the
          controller tells you when to brake.
        da: >-
          Tryk på Kør og derefter på Friløb ved cirka 20 km/t: Toget ruller videre, og grænsen er 25. Linjen over
          kørekontrolleren siger, hvornår du skal bremse.
stock:
  two-sa: {length: 167.56, max_speed: 120, acceleration: 1.3, braking: 1.2, reverse_time: 120}
trains:
  - number: "201"
    stock: two-sa
    line: B
    leaves: true
    calls:
      - {station: HIT, depart: "7:00"}
      - {station: RDO, arrive: "7:01:10", depart: "7:01:30", dwell: 15}
      - {station: BØT, arrive: "7:03", depart: "7:03:20", dwell: 15}
      - {station: GL, arrive: "7:06"}
  - number: "202"
    stock: two-sa
    line: B
    leaves: true
    calls:
      - {station: BØT, depart: "7:01"}
      - {station: RDO, arrive: "7:02:20", depart: "7:02:40", dwell: 15}
      - {station: HIT, arrive: "7:04", depart: "7:04:20", dwell: 15}
      - {station: DAH, arrive: "7:06"}
events:
  - {time: "7:00:20", fault: onboard, train: "201"}
expect:
  procedures: [ORS PS.428, ORS PS.581, ORS PS.386]
  acts: [report_fault, examine_train, report_finding, permit_cut_out, cut_out, request_authority, order_proceed]
  finished: true
