# A crane works under the wire, which takes a possession and an earthed isolation.
format: 1
title: A crane under the wire
layout: depot-junction
date: 2026-06-02
start: "7:00"
end: "8:30"
exercise:
  grade: 4
  title:
    en: A crane under the wire
    da: En kran under køreledningen
  briefing:
    en: >-
      A crane is to work on the main road at Midtby, a metre from the overhead line. It needs possession S1 and
      isolation K1, and may not begin without both. The isolation reaches both sets of points, so train
      103 has to wait.
    da: >-
      En kran skal arbejde i hovedsporet i Midtby en meter fra køreledningen. Den kræver sporspærring S1 og
      kørestrømsafbrydelse K1 og må ikke begynde uden begge. Afbrydelsen når ud til begge sporskifter, så tog 103
      må vente.
  focus: Midtby
  seats:
    - {role: signaller}
    - {role: possession_manager}
    - {role: power_controller}
    - {role: team_leader}
    - {role: work_supervisor}
  goals:
    - do: bar_electric
      text:
        en: Bar electric trains from the isolation.
        da: Spær afbrydelsen for elektriske tog.
    - do: switch_off
      text:
        en: Switch the power off.
        da: Udkobl kørestrømmen.
    - do: start_work
      text:
        en: Start the work under both the possession and the permit.
        da: Begynd arbejdet under både sporspærring og arbejdstilladelse.
    - do: unbar_electric
      text:
        en: Give the permit back, and restore the power.
        da: Aflever tilladelsen, og indkobl kørestrømmen igen.
    - do: finish_lifting
      text:
        en: Lift the possession.
        da: Ophæv sporspærringen.
stock:
  unit: {length: 100, max_speed: 120, acceleration: 1.0, braking: 1.0}
trains:
  - number: "103"
    stock: unit
    at: W+300
    facing: up
    enters: "7:15"
    leaves: true
    calls: [{station: Vestby, depart: "7:15"}, {station: Midtby}, {station: Østby}]
works:
  possessions:
    - id: S1
      from: M-4
      to: M-3
      start: "7:00"
      end: "7:35"
      job: {tools: large_machine, to_live: 1, to_track: 2.5, barrier: fence, isolation: K1}
  isolations:
    - {id: K1, segments: [Midt], start: "7:00", end: "7:35"}
expect:
  procedures: [ORS STW.26, ORS STW.163]
  finished: true
