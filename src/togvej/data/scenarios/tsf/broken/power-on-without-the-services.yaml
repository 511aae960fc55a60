# They may be back at the wire.
format: 1
title: The power is switched on before the services have released it
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "7:30"
timetable: tram-late-start
events:
  - {time: "7:00", fault: lapse, clause: TSF 15.4.3}
  - {time: "7:01", by: coordination_group, do: request_access, section: HED-E2640/80, isolated: true}
  - {time: "7:05", by: power_controller, do: switch_on, work: N1}
expect:
  commands: [done, {outcome: refused, clauses: [TSF 28.3]}]
  stuck: ["11"]
