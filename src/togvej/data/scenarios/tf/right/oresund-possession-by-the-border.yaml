# The station master first hinders routes into the tunnel track that joins it.
format: 1
title: Peberholm is closed between signals 22 and 271
layout: oresund
date: 2023-06-01
start: "7:00"
end: "7:35"
works:
  possessions:
    - {id: S1, from: "22", to: "271", start: "7:02", end: "7:25"}
expect:
  finished: true
  procedures: [TF 5.2.2]
  acts: [agree_possession, hinder_routes, grant_possession, report_possession, lift_possession, allow_routes]
