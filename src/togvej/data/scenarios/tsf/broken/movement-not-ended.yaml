# Its way stays kept for it.
format: 1
title: A shunter does not end the movement
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "7:10"
timetable: tram-shunted-at-a-station
events:
  - {time: "7:00", fault: lapse, clause: TSF 14.9}
  - {time: "7:01", by: driver, do: hand_to_shunter, train: "11"}
  - {time: "7:01:10", by: shunter, do: plan_shunt, train: "11", until: HED-E140+70}
  - {time: "7:03", by: shunter, do: signal_driver, train: "11", signal: ahead}
expect:
  omissions: [TSF 14.9]
