# The tram waits without a word.
format: 1
title: The signaller is not told that the work runs over
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:00"
timetable: possession-on-the-single-line
events:
  - {time: "7:00", fault: lapse, clause: TSF 23.2.3}
  - {time: "7:10", fault: work_overruns, work: S1}
expect:
  omissions: [TSF 23.2.3]
  finished: true
