# The next signaller will not expect it.
format: 1
title: A possession circular is not noted in the log
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "7:20"
timetable: tram-to-the-coast
works:
  possessions:
    - {id: S1, from: HED/2.72D, to: HED/4.92U}
events:
  - {time: "7:00", fault: lapse, clause: TSF 12.2.4}
expect:
  omissions: [TSF 12.2.4]
  finished: true
