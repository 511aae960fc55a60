# The leave was given for closed track.
format: 1
title: A section is reset after its protection has been lifted
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "7:45"
timetable: tram-to-the-coast
events:
  - {time: "7:00", fault: axle_counter, section: HED-E2640/80, stays: true}
  - {time: "7:31", by: signaller, do: lift_emergency_stop, station: KR}
  - {time: "7:31", by: signaller, do: lift_emergency_stop, station: PO}
  - {time: "7:31", by: signaller, do: lift_emergency_stop, station: TO}
  - {time: "7:31:01", by: signaller, do: unblock_area, section: HED-E2640/80}
  - {time: "7:31:02", by: technician, do: reset_on_site, section: HED-E2640/80}
expect:
  commands: [done, done, done, done, {outcome: refused, clauses: [TSF 18.4.1]}]
