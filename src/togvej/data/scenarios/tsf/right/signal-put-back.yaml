# When it clears again, the driver still waits for the signaller's word.
format: 1
title: A driver is told before a signal goes back to Stop
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:00"
timetable: tram-late-start
events:
  - {time: "7:09:50", by: signaller, do: tell_signal_back, train: "11"}
  - {time: "7:09:55", by: signaller, do: engage_emergency_stop, station: HE}
  - {time: "7:10:30", by: signaller, do: lift_emergency_stop, station: HE}
expect:
  commands: [done, done, done]
  procedures: [TSF 17.4]
  acts: [permit_onward]
  finished: true
