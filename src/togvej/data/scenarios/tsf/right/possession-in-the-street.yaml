# Stop boards cover the worksite.
format: 1
title: A possession is taken in the street
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:00"
stock:
  tango: {length: 39.2, max_speed: 100, acceleration: 1.0, braking: 1.0}
trains:
  - number: "11"
    stock: tango
    leaves: true
    calls:
      - {station: KR, depart: "7:10"}
      - {station: PO, dwell: 20}
      - {station: TO, dwell: 20}
      - {station: HA, dwell: 20}
      - {station: SK}
works:
  possessions:
    - {id: S1, from: GAD/5.78U, to: TO-1, start: "7:00", end: "7:25"}
expect:
  procedures: [TSF 23.2]
  acts: [grant_possession, mark_worksite, start_work, report_track_free, lift_possession]
  finished: true
