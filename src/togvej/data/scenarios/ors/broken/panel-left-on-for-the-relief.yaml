# The new driver would then set out with no self-test.
format: 1
title: A work train is handed over with its panel on
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "8:00"
timetable: work-train-changes-drivers
events:
  - {time: "7:10", by: driver, do: relieve_driver, train: "6001", person: Vinter}
  - {time: "7:10:02", by: driver, do: hand_over_form, train: "6001"}
  - {time: "7:10:04", by: driver, do: check_form, train: "6001"}
expect:
  commands: [done, done, {outcome: refused, clauses: [ORS PS.2247]}]
  finished: true
