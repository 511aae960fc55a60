# With no way secured, the signaller may not let the main line send the train.
format: 1
title: A shunter does not ask to cross from the main line
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:15"
timetable: from-the-main-line
events:
  - {time: "7:00", fault: lapse, clause: ORS PS.2524}
  - {time: "7:03", by: signaller, do: permit_main_line, train: "6001"}
expect:
  commands: [{outcome: refused, clauses: [ORS PS.2523]}]
  omissions: [ORS PS.2524]
  stuck: ["6001"]
