# V-3, at W+1500, lies between the stop boards.
format: 1
title: A possession is split in the middle of its worksite
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:06"
works:
  possessions:
    - {id: S1, from: V-1, to: M-1, start: "7:00", end: "7:25", worksite: [W+1200, W+1800]}
events:
  - {time: "7:04", by: possession_manager, do: agree_split, work: S1, marker: V-3}
  - {time: "7:05:45", by: possession_manager, do: request_split, work: S1}
expect:
  commands: [done, {outcome: refused, clauses: [ORS PS.2478]}]
