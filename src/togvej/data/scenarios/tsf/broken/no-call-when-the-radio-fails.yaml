# The signaller cannot reach the tram.
format: 1
title: A driver whose radio has failed does not ring in
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:00"
timetable: tram-to-the-coast
events:
  - {time: "7:00", fault: lapse, clause: TSF 12.2.2}
  - {time: "7:02", fault: radio, train: "11"}
expect:
  omissions: [TSF 12.2.2]
  finished: true
