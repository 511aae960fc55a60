# The correction, the balises and the first train's check all pass through the signaller.
format: 1
title: A restriction that is not in the IH
layout: letbane
date: 2026-06-02
start: "7:00"
end: "7:40"
stock:
  tango: {length: 39.2, max_speed: 100, acceleration: 1.0, braking: 1.0}
trains:
  - number: "1003"
    stock: tango
    at: GRE-E5760+180
    facing: up
    calls: [{station: VSA, depart: "7:08"}, {station: TOV}]
works:
  restrictions:
    - {id: H1, from: GRE-E6040+150, to: GRE-E6040+350, speed: 40, start: "7:00", listed: false}
exercise:
  grade: 3
  title:
    en: A restriction that is not in the IH
    da: En nedsættelse, der ikke står i IH
  briefing:
    en: >-
      A technician is about to lay a restriction of 40 km/h between Vestre Strandallé and Torsøvej, and finds that it
      is missing from the IH. Make it known, and let no train be signalled over it unchecked. Train 1003 leaves at
      07:08.
    da: >-
      En tekniker skal lægge en nedsættelse til 40 km/t ud mellem Vestre Strandallé og Torsøvej og opdager, at den
      mangler i IH. Få den bekendtgjort, og lad intet tog få signal over den uden kontrol. Tog 1003 afgår kl. 07.08.
  focus: VSA
  seats:
    - {role: signaller}
  goals:
    - do: issue_correction
      text:
        en: Send out a correction to the IH.
        da: Udsend en rettelse til IH.
    - do: ask_atp_check
      train: "1003"
      text:
        en: Have 1003 check the balises.
        da: Lad 1003 kontrollere baliserne.
    - arrives: TOV
      train: "1003"
      text:
        en: Bring 1003 to Torsøvej.
        da: Før 1003 til Torsøvej.
expect:
  acts: [issue_correction, switch_to_manual, lay_restriction, ask_atp_check, set_route, report_atp_check]
  finished: true
