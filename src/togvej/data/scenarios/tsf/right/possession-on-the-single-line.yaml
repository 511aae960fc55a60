# The tram waits at Krydsby, since no signal can lead into it.
format: 1
title: A possession is taken and given back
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
    calls: [{station: HE, depart: "7:10"}, {station: KR, dwell: 20}, {station: PO}]
works:
  possessions:
    - {id: S1, from: HED/2.72D, to: HED/4.92U, start: "7:00", end: "7:25"}
expect:
  procedures: [TSF 22.4, TSF 23.2]
  acts: [request_possession, block_area, grant_possession, mark_worksite, start_work, report_work_done, remove_boards,
    report_track_free, lift_possession, unblock_area]
  finished: true
