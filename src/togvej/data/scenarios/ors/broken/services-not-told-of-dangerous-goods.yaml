# Form A has the diesel oil in the second wagon. Neither the signaller nor the driver mentions it.
format: 1
title: The emergency services are called without a word of the dangerous goods
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "8:30"
timetable: heavy-work-train
events:
  - {time: "7:10", by: signaller, do: call_services, train: "6001", goods: false}
  - {time: "7:10:10", by: driver, do: report_services_called, train: "6001", goods: false}
expect:
  commands: [{outcome: refused, clauses: [ORS PS.2401]}, {outcome: refused, clauses: [ORS PS.2402]}]
