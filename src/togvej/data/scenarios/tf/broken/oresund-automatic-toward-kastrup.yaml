# So is a route stored, or set with no train in sight.
format: 1
title: Peberholm is made automatic toward Kastrup
layout: oresund
date: 2023-06-01
start: "7:00"
end: "7:30"
events:
  - {time: "7:01", by: dispatcher, do: switch_to_automatic, station: Peberholm}
  - {time: "7:02", by: dispatcher, do: store_route, from: "271", to: AM2154}
  - {time: "7:03", by: dispatcher, do: set_route, from: "271", to: AM2154}
expect:
  commands:
    - {outcome: refused, clauses: [TF 3.1]}
    - {outcome: refused, clauses: [TF 3.1]}
    - {outcome: refused, clauses: [TF 3.1]}
