# 11 runs into it.
format: 1
title: Trains are not stopped for a reported obstacle
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "7:08"
timetable: tram-to-the-coast
events:
  - {time: "7:00", fault: lapse, clause: TSF 27.1.1}
  - {time: "7:00", fault: obstacle, at: HED-E2640+600}
  - {time: "7:03", by: staff, do: report_incident, at: HED-E2640+600, what: obstacle}
expect:
  omissions: [TSF 27.1.1]
  hazards: [collision]
  stuck: ["11"]
