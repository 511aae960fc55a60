# It is in no timetable that he has.
format: 1
title: An extra train leaves Kastrup without the dispatcher's leave
layout: oresund
date: 2023-06-01
start: "7:00"
end: "7:30"
mode: exam
stock:
  et: {length: 79, max_speed: 160, acceleration: 0.8, braking: 0.8}
trains:
  - {number: "8002", stock: et, leaves: true, extra: true,
    calls: [{station: Kastrup, depart: "7:01"}, {station: Lernacken}]}
events:
  - {time: "7:00", fault: lapse, clause: TF 7.1}
expect:
  breaches: [TF 7.1]
