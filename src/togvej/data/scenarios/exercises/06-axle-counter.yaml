# An empty section between Vallensbæk and Ishøj shows occupied, ahead of train 301.
format: 1
title: An occupied section
layout: s-bane
date: 2026-06-02
start: "6:58"
end: "7:45"
exercise:
  grade: 3
  title:
    en: An occupied section
    da: Et besat afsnit
  briefing:
    en: >-
      You are the signaller for Køge Bugt-banen, with two trains heading south and one north. Keep an eye on the track
      between Vallensbæk and Ishøj. If the screen shows something that you cannot account for, make sure of the facts
      with the maintenance coordinator before you act.
    da: >-
      Du er trafikleder på Køge Bugt-banen med to tog mod syd og ét mod nord. Hold øje med sporet mellem Vallensbæk og
      Ishøj. Viser skærmen noget, du ikke kan forklare, skal du sammen med D&V-koordinatoren skaffe dig vished, før du
      handler.
  opens: "7:00"
  focus: VLB
  seats:
    - {role: signaller}
    - {role: maintenance_coordinator}
  goals:
    - do: establish_occupancy
      text:
        en: Find out whether there is a train in the section.
        da: Fastslå, om der er et tog i afsnittet.
    - do: reset_axle_counter
      text:
        en: Reset the axle counter, if the section is empty.
        da: Nulstil akseltællerafsnittet, hvis det er tomt.
    - arrives: IH
      train: "301"
      before: "7:25"
      text:
        en: Get train 301 to Ishøj before 7:25.
        da: Få tog 301 til Ishøj før kl. 7.25.
stock:
  two-sa: {length: 167.56, max_speed: 120, acceleration: 1.3, braking: 1.2, reverse_time: 120}
trains:
  - number: "301"
    stock: two-sa
    line: A
    leaves: true
    calls:
      - {station: BSA, depart: "7:00:30"}
      - {station: VLB, arrive: "7:02:40", depart: "7:03", dwell: 15}
      - {station: IH, arrive: "7:05:20", depart: "7:05:40", dwell: 15}
      - {station: UND, arrive: "7:08:30"}
  - number: "303"
    stock: two-sa
    line: A
    leaves: true
    calls:
      - {station: AVØ, depart: "7:03"}
      - {station: BSA, arrive: "7:05:20", depart: "7:05:40", dwell: 15}
      - {station: VLB, arrive: "7:08", depart: "7:08:20", dwell: 15}
      - {station: IH, arrive: "7:10:40", depart: "7:11", dwell: 15}
      - {station: UND, arrive: "7:14"}
  - number: "302"
    stock: two-sa
    line: A
    leaves: true
    calls:
      - {station: IH, depart: "7:00:30"}
      - {station: VLB, arrive: "7:02:50", depart: "7:03:10", dwell: 15}
      - {station: BSA, arrive: "7:05:30", depart: "7:05:50", dwell: 15}
      - {station: AVØ, arrive: "7:08:10"}
events:
  - {time: "7:00:10", fault: axle_counter, at: KBB-U7610+7700}
expect:
  procedures: [ORS PS.344]
  acts: [consult_signaller, establish_occupancy, reset_axle_counter]
  finished: true
  max_delay: 0
