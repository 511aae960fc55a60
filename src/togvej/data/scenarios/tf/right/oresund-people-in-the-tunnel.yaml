# Each driver is told by the station master to keep a sharp lookout: the one from Sweden at a stop at Peberholm.
format: 1
title: People are seen in the tunnel
layout: oresund
date: 2023-06-01
start: "7:00"
end: "7:30"
stock:
  et: {length: 79, max_speed: 160, acceleration: 0.8, braking: 0.8}
trains:
  - {number: "1021", stock: et, leaves: true, calls: [{station: Lernacken, depart: "7:01"}, {station: Kastrup}]}
  - {number: "1020", stock: et, leaves: true, calls: [{station: Kastrup, depart: "7:01"}, {station: Lernacken}]}
events:
  - {time: "7:00:10", by: traffic_centre, do: report_people, zone: tunnel}
expect:
  finished: true
  procedures: [TF 7.4.3, TF 7.4.3.1]
  acts: [request_lookout, alert_police, refer_driver, order_caution, confirm_told, call_off_people]
