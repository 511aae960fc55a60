# The signaller notes the number.
format: 1
title: The radio fails, and the driver rings in
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:00"
timetable: tram-to-the-coast
events:
  - {time: "7:02", fault: radio, train: "11"}
expect:
  procedures: [TSF 12.2]
  acts: [phone_signaller, write_log]
  finished: true
