# 6001 is being shunted into the possession, and runs on.
format: 1
title: A manager ignores the order to stop all movements
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:12"
timetable: work-train-in-a-possession
events:
  - {time: "7:00", fault: lapse, clause: ORS PS.709}
  - {time: "7:10", by: signaller, do: order_movements_stopped, work: S1}
expect:
  omissions: [ORS PS.709]
  stuck: ["6001"]
