# The train reaches the limit at about 7:07:20.
format: 1
title: A work train is shunted into a possession with its panel on
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "8:30"
timetable: work-train-in-a-possession
events:
  - {time: "7:00", fault: lapse, clause: ORS Def.406}
  - {time: "7:07:40", by: driver, do: hand_to_shunter, train: "6001"}
expect:
  commands: [done]
  omissions: [ORS Def.406]
  finished: true
