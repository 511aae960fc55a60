# It must be reset first.
format: 1
title: A possession is lifted while a section in it shows occupied
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "7:25"
timetable: possession-on-the-single-line
events:
  - {time: "7:20", fault: axle_counter, section: HED-E2640/80, stays: true}
  - {time: "7:23:30", by: signaller, do: lift_possession, work: S1}
expect:
  commands: [{outcome: refused, clauses: [TSF 18.4.2]}]
  stuck: ["11"]
