# The form is handed over at 7:10:40.
format: 1
title: A new driver switches the panel on before checking form A
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "8:00"
timetable: work-train-changes-drivers
events:
  - {time: "7:10", by: driver, do: relieve_driver, train: "6001", person: Vinter}
  - {time: "7:10:50", by: driver, do: switch_on_ici, train: "6001"}
expect:
  commands: [done, {outcome: refused, clauses: [ORS PS.2248]}]
  finished: true
