# Its driver must keep a sharp lookout.
format: 1
title: A train leaves Kastrup unwarned of people in the tunnel
layout: oresund
date: 2023-06-01
start: "7:00"
end: "7:12"
mode: exam
stock:
  et: {length: 79, max_speed: 160, acceleration: 0.8, braking: 0.8}
trains:
  - {number: "1020", stock: et, leaves: true, calls: [{station: Kastrup, depart: "7:01"}, {station: Lernacken}]}
events:
  - {time: "7:00", fault: lapse, clause: TF 7.4.3}
  - {time: "7:00:10", by: traffic_centre, do: report_people, zone: tunnel}
expect:
  breaches: [TF 7.4.3]
  omissions: [TF 7.4.3]
