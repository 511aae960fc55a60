# docs/reference/campaigns.md tells what this finds.
format: 1
title: The one-marker rule after an on-board failure in the central section
note: >-
  The layout and the timetable are schematic. The chances of delay and of human error are assumed, and the errors are far
  more frequent than real ones, so that a few hundred runs can show them.
scenario: s-bane-central
runs: 100
faults:
  - {fault: onboard, from: "7:01", until: "7:25", stations: [KH, VPT, KN, KK, NHT, SAM, HL]}
delays:
  - {chance: 0.03, mean: 30}
errors: {mishear: 0.1, miss_message: 0.1, overrun: 0.1, wrong_position: 0.1}
variants:
  - name: no rule
    note: An order goes as far as the way is free, up to the next call.
    without: ORS Def.792
  - name: short orders
    note: Stricter than the rule. Each order ends at the next marker.
    long_orders: false
