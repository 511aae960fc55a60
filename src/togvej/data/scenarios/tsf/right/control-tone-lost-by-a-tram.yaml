# The driver stops, and the movement goes on by hand signals.
format: 1
title: The control tone is lost
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:00"
timetable: tram-shunted-at-a-station
events:
  - {time: "7:01", by: driver, do: hand_to_shunter, train: "11"}
  - {time: "7:01:10", by: shunter, do: plan_shunt, train: "11", until: HED-E140+70}
  - {time: "7:02:45", fault: control_tone, train: "11"}
expect:
  procedures: [TSF 14.2]
  acts: [stop_train, report_tone_lost, brief_driver, signal_driver, end_shunt]
