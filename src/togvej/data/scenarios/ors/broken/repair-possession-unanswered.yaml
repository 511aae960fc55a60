# The signaller neither plans it nor turns it down.
format: 1
title: A request for a repair possession gets no answer
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:11"
events:
  - {time: "7:00", fault: lapse, clause: ORS PS.2468}
  - {time: "7:00", by: possession_manager, do: request_repair_possession, at: W+2000, from: V-3, to: M-1}
expect:
  omissions: [ORS PS.2468]
