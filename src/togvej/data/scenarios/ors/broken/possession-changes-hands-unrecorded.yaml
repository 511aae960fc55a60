# When the signaller wants all movements stopped, the call goes to a manager who has left.
format: 1
title: A possession changes hands, and nobody notes it or says so
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:10"
timetable: possession-handed-over
events:
  - {time: "7:00", fault: lapse, clause: ORS PS.2482}
  - {time: "7:00", fault: lapse, clause: ORS PS.2483}
  - {time: "7:05", by: possession_manager, do: scan_tag, work: S1}
  - {time: "7:05:10", by: possession_manager, do: hand_over_possession, work: S1, person: Vinter}
  - {time: "7:09", by: signaller, do: order_movements_stopped, work: S1}
expect:
  commands: [done, done, rejected]
  omissions: [ORS PS.2482, ORS PS.2483]
