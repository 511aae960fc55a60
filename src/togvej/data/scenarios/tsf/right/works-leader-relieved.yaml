# The signaller is told, and it is logged.
format: 1
title: A works leader hands the possession over
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:00"
timetable: possession-on-the-single-line
events:
  - {time: "7:08", by: possession_manager, do: hand_over_possession, work: S1, person: Holm}
expect:
  procedures: [TSF 23.2]
  acts: [write_logbook, report_handover]
  finished: true
