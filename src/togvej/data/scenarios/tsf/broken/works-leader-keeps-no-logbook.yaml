# The possession is not noted.
format: 1
title: A works leader keeps no logbook
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:00"
timetable: possession-on-the-single-line
events:
  - {time: "7:00", fault: lapse, clause: TSF 8.7}
expect:
  omissions: [TSF 8.7]
  finished: true
