# A relief would not know whom to ring.
format: 1
title: The signaller logs neither of a possession's managers
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:21"
timetable: possession-handed-over
events:
  - {time: "7:00", fault: lapse, clause: ORS PS.2505}
  - {time: "7:00", fault: lapse, clause: ORS PS.2484}
  - {time: "7:10", by: possession_manager, do: scan_tag, work: S1}
  - {time: "7:10:10", by: possession_manager, do: hand_over_possession, work: S1, person: Vinter}
expect:
  omissions: [ORS PS.2505, ORS PS.2484]
  stuck: ["103"]
