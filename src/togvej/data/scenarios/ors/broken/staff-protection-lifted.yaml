# Only they can end it.
format: 1
title: The protection is lifted while staff are on the track
layout: crossing-station
date: 2023-06-01
start: "7:00"
end: "7:03"
events:
  - {time: "7:00", by: staff, do: request_protection, at: W+2000}
  - {time: "7:02", by: signaller, do: unblock_area, at: W+2000}
expect:
  commands: [done, {outcome: refused, clauses: [ORS PS.960]}]
