# A danger has been reported, so no warning is owed. The cause is settled before the brake is released.
format: 1
title: ES puts a signal back too late, and ATP brakes the train
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:00"
timetable: tram-to-the-coast
events:
  - {time: "7:03:15", by: staff, do: report_incident, at: HED-E2640+600, what: obstacle}
  - {time: "7:03:16", by: signaller, do: engage_emergency_stop, station: KR}
  - {time: "7:05", by: signaller, do: lift_emergency_stop, station: KR}
expect:
  commands: [done, done, done]
  interventions: [emergency_brake]
  procedures: [TSF 32.2.2]
  acts: [report_brake, release_brake]
  finished: true
