# Trains could still be let in from Fasterholt.
format: 1
title: A repair starts at Brande with one side closed
layout: brande
date: 2022-09-01
start: "7:00"
end: "7:40"
mode: exam
works:
  possessions:
    - {id: SR1, from: "I-21", to: "Bb-044", start: "7:02", end: "7:25", job: {purpose: repair}}
events:
  - {time: "7:00", fault: lapse, clause: SSB811 2.7}
expect:
  breaches: [SSB811 2.7]
