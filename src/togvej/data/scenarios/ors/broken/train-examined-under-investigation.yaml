# The examination must wait for the investigator's word.
format: 1
title: A driver works on a train that is under investigation
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "8:30"
timetable: investigation
events:
  - {time: "7:01", fault: traction, train: "101"}
  - {time: "7:01:40", by: investigator, do: open_investigation, train: "101"}
  - {time: "7:05", by: driver, do: examine_train, train: "101"}
expect:
  commands: [done, {outcome: refused, clauses: [ORS Def.338]}]
  acts: [close_investigation, examine_train]
  finished: true
