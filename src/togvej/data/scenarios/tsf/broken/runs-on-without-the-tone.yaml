# The shunter's Stop would not be heard.
format: 1
title: A driver runs on when the control tone is lost
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "7:06"
timetable: tram-shunted-at-a-station
events:
  - {time: "7:00", fault: lapse, clause: TSF 14.2}
  - {time: "7:01", by: driver, do: hand_to_shunter, train: "11"}
  - {time: "7:01:10", by: shunter, do: plan_shunt, train: "11", until: HED-E140+70}
  - {time: "7:02:45", fault: control_tone, train: "11"}
expect:
  omissions: [TSF 14.2]
