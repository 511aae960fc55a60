# Work must have ended on both sides.
format: 1
title: One side is given back while work goes on at the other
layout: brande
date: 2022-09-01
start: "7:00"
end: "7:27"
mode: exam
works:
  possessions:
    - {id: SR1, from: "I-21", to: "Bb-044", start: "7:02", end: "7:12", job: {purpose: repair}}
    - {id: ORF1, from: "Bb-001", to: "Bb-044", start: "7:02", end: "7:25", job: {purpose: repair}}
events:
  - {time: "7:00", fault: lapse, clause: SSB811 3.5.2}
expect:
  breaches: [SSB811 3.5.2]
  omissions: [SSB811 3.5.2]
