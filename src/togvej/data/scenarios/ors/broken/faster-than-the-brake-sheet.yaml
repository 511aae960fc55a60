# The sheet gives 50 km/h, though the lamp would allow 70.
format: 1
title: A driver exceeds the speed on the brake sheet
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:07"
timetable: heavy-work-train
events:
  - {time: "7:02:40", by: ici_preparer, do: issue_brake_sheet, train: "6001", speed: 50}
  - {time: "7:06", by: driver, do: drive, train: "6001", speed: 60}
expect:
  commands: [done, {outcome: refused, clauses: [ORS PS.2262]}]
