# 520 t of brakes for 890 t make 58 %, not 70 %.
format: 1
title: A brake sheet overstates the brakes, and the driver accepts it
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:30"
mode: exam
timetable: heavy-work-train
events:
  - {time: "7:02:40", by: ici_preparer, do: issue_brake_sheet, train: "6001", brake_percent: 70}
  - {time: "7:02:45", by: driver, do: accept_brake_sheet, train: "6001"}
expect:
  commands: [{outcome: breach, clauses: [ORS PS.2261]}, {outcome: breach, clauses: [ORS PS.2262]}]
  finished: true
