# They are told that no train will come, and step out while the wire is live. Even when it is dead they must keep 5 m
# off.
format: 1
title: Staff go up to a torn wire
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:01:30"
mode: exam
play: [staff]
events:
  - {time: "7:00", fault: overhead_line, at: W+2000, torn: true, trips: false}
  - {time: "7:00:10", by: staff, do: report_incident, at: W+2000, what: torn_wire}
  - {time: "7:00:14", by: staff, do: request_protection, at: W+2000}
  - {time: "7:00:16", by: signaller, do: confirm_protection, at: W+2000}
  - {time: "7:00:18", by: staff, do: enter_track, at: W+2000}
  - {time: "7:01", by: staff, do: enter_track, at: W+2004}
  - {time: "7:01:10", by: staff, do: enter_track, at: W+2005}
expect:
  commands:
    - done
    - done
    - done
    - {outcome: breach, clauses: [ORS Def.639]}
    - {outcome: breach, clauses: [ORS Def.639]}
    - done
  hazards: [live_wire]
