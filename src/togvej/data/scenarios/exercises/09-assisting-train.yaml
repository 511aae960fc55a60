# Train 501 cannot be moved. Train 503 draws up behind it, couples on a written order, and pushes it on.
format: 1
title: An assisting train
layout: s-bane
date: 2026-06-02
start: "6:58"
end: "8:15"
exercise:
  grade: 4
  title:
    en: An assisting train
    da: Et hjælpetog
  briefing:
    en: >-
      Train 501 has left Islev for Husum and Herlev, with train 503 a few minutes behind it. Its driver has noticed that
      it is pulling badly. Whatever happens, its passengers must get to a platform.
    da: >-
      Tog 501 er kørt fra Islev mod Husum og Herlev, og tog 503 følger få minutter efter. S-baneføreren på tog 501 har
      bemærket, at det trækker dårligt. Uanset hvad der sker, skal passagererne frem til en perron.
  opens: "7:00:10"
  focus: HUT
  seats:
    - {role: signaller}
    - {role: driver, train: "503"}
    - {role: driver, train: "501"}
    - {role: coordination_group}
  goals:
    - do: request_assistance
      seats: [{role: signaller}, {role: driver, train: "501"}]
      train: "501"
      text:
        en: Find out whether train 501 needs help.
        da: Få afklaret, om tog 501 har brug for hjælp.
    - do: assign_assistance
      seats: [{role: signaller}, {role: coordination_group}]
      text:
        en: Have an assisting train chosen.
        da: Få udpeget et hjælpetog.
    - do: couple
      seats: [{role: signaller}, {role: driver, train: "503"}]
      text:
        en: Bring the assisting train up on a written order, and couple.
        da: Før hjælpetoget frem på en skriftlig ordre, og kobl togene sammen.
    - arrives: HUT
      train: "501"
      text:
        en: Get train 501 to the platform at Husum.
        da: Få tog 501 til perron i Husum.
stock:
  two-sa: {length: 167.56, max_speed: 120, acceleration: 1.3, braking: 1.2, reverse_time: 120}
trains:
  - number: "501"
    stock: two-sa
    line: C
    leaves: true
    calls:
      - {station: IST, depart: "7:00"}
      - {station: HUT, arrive: "7:01:30", depart: "7:01:50", dwell: 15}
      - {station: HER, arrive: "7:03:40"}
  - number: "503"
    stock: two-sa
    line: H
    leaves: true
    calls:
      - {station: JYT, depart: "7:01"}
      - {station: IST, arrive: "7:02:20", depart: "7:02:40", dwell: 15}
      - {station: HUT, arrive: "7:04:10", depart: "7:04:30", dwell: 15}
      - {station: HER, arrive: "7:06:20"}
events:
  - {time: "7:00:20", fault: traction, train: "501", outcome: immobile}
expect:
  procedures: [ORS PS.415, ORS PS.588, ORS PS.386, ORS PS.855]
  acts: [mark_failed, request_assistance, inform_coordination, assign_assistance, order_proceed, couple, prepare_train]
  trains:
    "501": {status: finished}
    "503": {status: withdrawn}
