# It must be two, one with each centre.
format: 1
title: One possession is taken over the border
layout: oresund
date: 2023-06-01
start: "7:00"
end: "7:35"
works:
  possessions:
    - {id: X1, from: "AM2156", to: "272", start: "7:02", end: "7:25"}
events:
  - {time: "7:03", by: station_master, do: grant_possession, work: X1}
expect:
  commands:
    - {outcome: refused, clauses: [TF 5.2.3, TF 5.2.1.1, Assumed Possession]}
