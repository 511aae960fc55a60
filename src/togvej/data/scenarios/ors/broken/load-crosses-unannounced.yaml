# The protected area was asked for and given for a short errand on foot.
format: 1
title: A machine is taken across the track on a request that did not mention it
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:02"
play: [staff]
events:
  - {time: "7:00", by: staff, do: request_protection, at: W+2000}
  - {time: "7:01", by: staff, do: enter_track, at: W+2000, load: true}
expect:
  commands: [done, {outcome: refused, clauses: [ORS Def.385]}]
