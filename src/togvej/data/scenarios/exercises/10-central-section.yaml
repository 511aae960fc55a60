# The on-board unit of a southbound train fails short of Nørreport, with a train every two minutes behind it.
format: 1
title: Rush hour in the central section
layout: s-bane
timetable: s-bane-weekday
date: 2026-06-02
start: "5:00"
end: "8:15"
exercise:
  grade: 4
  title:
    en: Rush hour in the central section
    da: Myldretid på Boulevardbanen
  briefing:
    en: >-
      It is the morning peak, with a train every two minutes between Østerport and København H. Train 41021, on line C,
      has just left Østerport for Nørreport. If it stops, six lines stop behind it: get it to a platform by the book,
      and get the queue moving.
    da: >-
      Det er morgenmyldretid med tog hvert andet minut mellem Østerport og København H. Tog 41021 på linje C er netop
      kørt fra Østerport mod Nørreport. Går det i stå, holder seks linjer stille bag det: Få det til perron efter
      reglerne, og få køen i gang igen.
  opens: "7:00:40"
  focus: KN
  seats:
    - {role: signaller}
    - {role: driver, train: "41021"}
  goals:
    - do: order_proceed
      train: "41021"
      text:
        en: Secure the way for train 41021, and give it a written order.
        da: Sikr kørslen for tog 41021, og giv det en skriftlig ordre.
    - do: order_proceed
      train: "41021"
      seats: [{role: driver, train: "41021"}]
      text:
        en: Take down the written order, and read it back.
        da: Skriv den skriftlige ordre ned, og gentag den.
    - arrives: KN
      train: "41021"
      before: "7:30"
      text:
        en: Bring train 41021 to the platform at Nørreport before 7:30.
        da: Før tog 41021 til perron på Nørreport før kl. 7.30.
    - do: cancel_train
      train: "41021"
      text:
        en: Cancel the train, so that it can be emptied and mended.
        da: Aflys toget, så det kan blive tømt og repareret.
    - arrives: KN
      train: "71013"
      text:
        en: Get the next train, 71013, to Nørreport.
        da: Få det næste tog, 71013, frem til Nørreport.
events:
  - {time: "7:00:50", fault: onboard, train: "41021"}
expect:
  procedures: [ORS PS.428, ORS PS.581, ORS PS.386]
  acts: [mark_failed, permit_cut_out, cut_out, order_proceed, cancel_train, unmark_failed]
  trains:
    "41021": {status: finished, cancelled: true}
    "71013": {status: finished, cancelled: false}
