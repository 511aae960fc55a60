# ATP brakes the tram.
format: 1
title: A driver does not acknowledge the change to running on sight
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:00"
timetable: tram-to-the-coast
events:
  - {time: "7:00", fault: lapse, clause: TSF 32.1.1}
expect:
  omissions: [TSF 32.1.1]
  interventions: [emergency_brake]
  finished: true
