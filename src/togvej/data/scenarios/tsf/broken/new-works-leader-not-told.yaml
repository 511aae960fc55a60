# Calls would go to the wrong person.
format: 1
title: The signaller is not told of a new works leader
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:00"
timetable: possession-on-the-single-line
events:
  - {time: "7:00", fault: lapse, clause: TSF 23.2.4}
  - {time: "7:08", by: possession_manager, do: hand_over_possession, work: S1, person: Holm}
expect:
  omissions: [TSF 23.2.4]
  finished: true
