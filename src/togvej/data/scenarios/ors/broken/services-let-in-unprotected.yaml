# Later it is to be lifted before they have left.
format: 1
title: The emergency services are told of a protection that is not there
layout: crossing-station
date: 2023-06-01
start: "7:00"
end: "7:03"
events:
  - {time: "7:00", by: coordination_group, do: request_access, at: W+2000}
  - {time: "7:00:05", by: signaller, do: confirm_protection, at: W+2000}
  - {time: "7:02", by: signaller, do: unblock_area, at: W+2000}
expect:
  commands: [done, {outcome: refused, clauses: [ORS PS.967]}, {outcome: refused, clauses: [ORS PS.968]}]
