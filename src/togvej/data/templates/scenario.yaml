# yaml-language-server: $schema=scenario.schema.json
#
# Run it:     togvej run scenario.yaml --report report.html
# Play it:    togvej serve scenario.yaml --open
# Test it:    togvej test scenario.yaml
format: 1
title: Two trains cross
layout: layout.yaml   # a file beside this one, or a bundled name such as s-bane
date: 2026-06-02
start: "7:00"
end: "7:45"

# Metres, km/h and m/s².
stock:
  unit: {length: 84, max_speed: 120, acceleration: 1.0, braking: 1.0}

# `at` is where a train's front stands. Its routes are set automatically.
trains:
  - number: "101"
    stock: unit
    at: W+300
    facing: up
    calls:
      - {station: Vestby, depart: "7:01"}
      - {station: Midtby, arrive: "7:05", depart: "7:06", dwell: 30}
      - {station: Østby, arrive: "7:10"}
  - number: "102"
    stock: unit
    at: E+2700
    facing: down
    calls:
      - {station: Østby, depart: "7:01"}
      - {station: Midtby, arrive: "7:05", depart: "7:06", dwell: 30}
      - {station: Vestby, arrive: "7:10"}

# Take the # from the next two lines to make something go wrong. Simulated staff deal with it by the book.
# events:
#   - {time: "7:07", fault: onboard, train: "101", outcome: cured}

# What `togvej test` checks, beyond that there is no hazard, breach, omission or stuck train.
expect:
  finished: true
