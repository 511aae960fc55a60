# The work is over and the earthing is off by 7:19, but the wire that fell at 7:10 has not been mended.
format: 1
title: A planned isolation is ended with a torn wire under it
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "8:30"
works:
  isolations:
    - {id: K1, segments: [Midt], start: "7:00", end: "7:20"}
events:
  - {time: "7:10", fault: overhead_line, at: M+200, torn: true, trips: false}
  - {time: "7:10:30", by: staff, do: report_incident, at: M+200, what: torn_wire}
  - {time: "7:20", by: power_controller, do: switch_on, work: K1}
expect:
  commands: [done, {outcome: refused, clauses: [ORS PS.288]}]
  acts: [remove_earthing, report_repair, switch_on]
