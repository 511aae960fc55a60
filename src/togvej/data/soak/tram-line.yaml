format: 1
title: Trams from end to end
layout: tram-line
date: 2026-06-02
start: "7:00"
end: "9:00"
stock:
  tram: {length: 39.2, max_speed: 100, acceleration: 1.0, braking: 1.0}
trains:
  - {number: "101", stock: tram, leaves: true, repeat: {every: 1200, count: 6},
    calls: [{station: HE, depart: "7:02"}, {station: MO, dwell: 20}, {station: KR, dwell: 20}, {station: PO, dwell: 20}, {station: TO, dwell: 20},
      {station: HA, dwell: 20}, {station: SK, dwell: 20}, {station: ST}]}
  - {number: "202", stock: tram, leaves: true, repeat: {every: 1200, count: 6},
    calls: [{station: ST, depart: "7:08"}, {station: SK, dwell: 20}, {station: HA, dwell: 20}, {station: TO, dwell: 20},
      {station: PO, dwell: 20}, {station: KR, dwell: 20}, {station: MO, dwell: 20}, {station: HE}]}
