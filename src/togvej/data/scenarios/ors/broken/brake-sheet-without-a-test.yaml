# They were set to G at 7:01, and the test takes until 7:02:30.
format: 1
title: A brake sheet is made out before the brakes are tested
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:30"
timetable: heavy-work-train
events:
  - {time: "7:01:30", by: ici_preparer, do: issue_brake_sheet, train: "6001"}
expect:
  commands: [{outcome: refused, clauses: [ORS PS.2261]}]
  finished: true
