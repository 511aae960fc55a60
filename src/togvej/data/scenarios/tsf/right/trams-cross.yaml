# 11 waits at Krydsby until 12 has left the single line.
format: 1
title: Two tram-trains cross at a loop
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:00"
stock:
  tango: {length: 39.2, max_speed: 100, acceleration: 1.0, braking: 1.0}
trains:
  - number: "11"
    stock: tango
    leaves: true
    calls:
      - {station: HE, depart: "7:03"}
      - {station: MO, dwell: 20}
      - {station: KR, dwell: 20}
      - {station: PO, dwell: 20}
      - {station: TO, dwell: 20}
      - {station: HA, dwell: 20}
      - {station: SK, dwell: 20}
      - {station: ST}
  - number: "12"
    stock: tango
    leaves: true
    calls:
      - {station: TO, platform: "2", depart: "7:01"}
      - {station: PO, dwell: 20}
      - {station: KR, dwell: 20}
      - {station: MO, dwell: 20}
      - {station: HE}
expect:
  finished: true
