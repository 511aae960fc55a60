# Its signals have not been hindered.
format: 1
title: A possession is established at Brande without the other centre
layout: brande
date: 2022-09-01
start: "7:00"
end: "7:30"
mode: exam
works:
  possessions:
    - {id: SR1, from: "I-21", to: "Bb-044", start: "7:02", end: "7:20", job: {purpose: repair}}
    - {id: ORF1, from: "Bb-001", to: "Bb-044", start: "7:02", end: "7:20", job: {purpose: repair}}
events:
  - {time: "7:00", fault: lapse, clause: SSB811 3.5.1}
expect:
  breaches: [SSB811 3.5.1]
