# A correction goes out, and the driver signs for it while standing.
format: 1
title: A restriction is missing from the IH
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
    at: HED-E-50+90
    facing: up
    calls: [{station: HE, depart: "7:10"}, {station: KR, dwell: 20}, {station: PO, dwell: 20}, {station: TO}]
works:
  restrictions:
    - {id: H1, from: GAD-U5000+500, to: GAD-U5000+600, speed: 15, start: "7:00", end: "7:40", listed: false}
expect:
  procedures: [TSF 31.3]
  acts: [report_unlisted, issue_correction, acknowledge_correction, lay_restriction]
  finished: true
