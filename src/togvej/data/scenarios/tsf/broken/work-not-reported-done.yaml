# The possession cannot be given back.
format: 1
title: The trade supervisor does not report the work done
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:00"
timetable: possession-on-the-single-line
events:
  - {time: "7:00", fault: lapse, clause: TSF 8.9}
expect:
  omissions: [TSF 8.9]
  stuck: ["11"]
