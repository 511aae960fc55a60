# 420 m is the book's distance for 100 km/h.
format: 1
title: A team works under a lookout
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
  teams:
    - {id: A1, at: HED-E2640+700, sight: 420, start: "7:00", end: "7:30", job: {people: 3}}
expect:
  procedures: [TSF 22.5]
  acts: [announce_team, test_clearing, post_lookout, brief_team, start_work, warn_team, resume_work, report_work_done]
  finished: true
