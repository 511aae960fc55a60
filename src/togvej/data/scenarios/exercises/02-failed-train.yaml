# The train comes to rest past the points and short of the platform, so one order does, with no points to lock.
format: 1
title: A failed train
layout: crossing-station
date: 2026-06-02
start: "7:00"
end: "7:45"
exercise:
  grade: 1
  title:
    en: A failed train
    da: Et fejlramt tog
  briefing:
    en: >-
      Train 101 is running into Midtby with passengers on board, and its driver is about to have trouble. As the
      signaller, answer the radio and get the train to the platform. As the driver, report what happens and move only
      when you are allowed to.
    da: >-
      Tog 101 er på vej ind i Midtby med passagerer, og S-baneføreren får om lidt problemer. Som trafikleder skal du
      svare på radioen og få toget til perron. Som S-banefører skal du melde, hvad der sker, og kun køre, når du har
      fået lov.
  opens: "7:00:10"
  focus: Midtby
  seats:
    - {role: signaller}
    - {role: driver, train: "101"}
  goals:
    - do: mark_failed
      train: "101"
      text:
        en: Mark train 101 as failed.
        da: Marker tog 101 som fejlramt.
    - do: order_proceed
      train: "101"
      text:
        en: Give the driver a written order to proceed.
        da: Giv S-baneføreren en skriftlig ordre om at fortsætte.
    - do: order_proceed
      train: "101"
      seats: [{role: driver, train: "101"}]
      text:
        en: Take down the written order, and read it back.
        da: Skriv den skriftlige ordre ned, og gentag den.
    - arrives: Midtby
      train: "101"
      text:
        en: Bring train 101 to the platform at Midtby.
        da: Før tog 101 til perron i Midtby.
stock:
  sa: {length: 83.78, max_speed: 120, acceleration: 1.3, braking: 1.2, reverse_time: 120}
trains:
  - number: "101"
    stock: sa
    at: W+2850
    facing: up
    calls:
      - {station: Midtby, arrive: "7:01"}
events:
  - {time: "7:00:14", fault: onboard, train: "101"}
expect:
  procedures: [ORS PS.428, ORS PS.581, ORS PS.386]
  acts: [report_fault, mark_failed, permit_cut_out, cut_out, request_authority, order_proceed]
  finished: true
  trains:
    "101": {at: M+300, mode: rm}
