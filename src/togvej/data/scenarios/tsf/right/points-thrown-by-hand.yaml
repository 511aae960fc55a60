# KR-P1 lies for track 1, and the train must call at track 2.
format: 1
title: Jammed points are thrown with the rod
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:00"
stock:
  tango: {length: 39.2, max_speed: 100, acceleration: 1.0, braking: 1.0}
trains:
  - {number: "11", stock: tango, leaves: true, calls: [{station: HE, depart: "7:01"}, {station: KR, platform: "2"}]}
events:
  - {time: "7:00", fault: points_detection, points: KR-P1, jammed: true}
expect:
  procedures: [TSF 9.2]
  acts: [check_points, report_points, move_points, permit_hand_throw, throw_by_hand, order_proceed]
  finished: true
