# Nobody will be there to lead it.
format: 1
title: Trams are sent on while the centre is being evacuated
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "7:14"
timetable: tram-to-the-coast
play: [signaller]
events:
  - {time: "7:02:30", fault: centre_alarm, lasts: 900}
  - {time: "7:02:35", by: signaller, do: announce_evacuation}
  - {time: "7:02:40", by: signaller, do: hold_exits}
  - {time: "7:02:50", by: signaller, do: warn_neighbours}
  - {time: "7:02:55", by: signaller, do: warn_investigator}
  - {time: "7:04:00", by: signaller, do: permit_onward, train: "11"}
  - {time: "7:04:02", by: signaller, do: release_exits}
expect:
  commands: [done, done, done, done, {outcome: refused, clauses: [TSF 28.6.1]}, {outcome: refused, clauses: [TSF 28.6.1]}]
  stuck: ["11"]
