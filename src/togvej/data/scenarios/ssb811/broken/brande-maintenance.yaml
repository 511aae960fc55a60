# Only urgent repairs and preparations for the new system may close it.
format: 1
title: Brande is closed for maintenance
layout: brande
date: 2022-09-01
start: "7:00"
end: "7:30"
works:
  possessions:
    - {id: SR1, from: "I-21", to: "Bb-044", start: "7:02", end: "7:20", job: {purpose: maintenance}}
    - {id: ORF1, from: "Bb-001", to: "Bb-044", start: "7:02", end: "7:20", job: {purpose: maintenance}}
events:
  - {time: "7:03", by: station_master, do: grant_possession, work: SR1}
expect:
  commands:
    - {outcome: refused, clauses: [SSB811 2.7, SSB811 3.5.1, Assumed Possession]}
