# Small enough for a campaign. The running times are those of s-bane-weekday.
format: 1
title: Twenty minutes of the peak in the central section
layout: s-bane
date: 2026-06-02
start: "6:58"
end: "8:30"
note: >-
  Schematic: a train every two minutes each way between Dybbølsbro and Hellerup, all stopping everywhere. They appear
  at their first call and are taken off after their last.
long_orders: true
stock:
  two-sa: {length: 167.56, max_speed: 120, acceleration: 1.3, braking: 1.2, reverse_time: 120}
trains:
  - number: "102"
    line: Northbound
    stock: two-sa
    repeat: {every: 120, count: 10}
    leaves: true
    calls:
      - {station: DBT, platform: "2", depart: "7:00:50"}
      - {station: KH, arrive: "7:02:00", depart: "7:03:00", dwell: 30}
      - {station: VPT, arrive: "7:03:50", depart: "7:04:20", dwell: 20}
      - {station: KN, arrive: "7:05:40", depart: "7:06:10", dwell: 20}
      - {station: KK, arrive: "7:08:00", depart: "7:08:30", dwell: 20}
      - {station: NHT, arrive: "7:10:00", depart: "7:10:30", dwell: 20}
      - {station: SAM, arrive: "7:12:00", depart: "7:12:30", dwell: 20}
      - {station: HL, arrive: "7:14:30", dwell: 20}
  - number: "201"
    line: Southbound
    stock: two-sa
    repeat: {every: 120, count: 10}
    leaves: true
    calls:
      - {station: HL, platform: "2", depart: "7:01:30"}
      - {station: SAM, arrive: "7:03:30", depart: "7:04:00", dwell: 20}
      - {station: NHT, arrive: "7:05:30", depart: "7:06:00", dwell: 20}
      - {station: KK, arrive: "7:07:30", depart: "7:08:00", dwell: 20}
      - {station: KN, arrive: "7:09:50", depart: "7:10:20", dwell: 20}
      - {station: VPT, arrive: "7:11:40", depart: "7:12:10", dwell: 20}
      - {station: KH, arrive: "7:13:00", depart: "7:14:00", dwell: 30}
      - {station: DBT, arrive: "7:15:10", dwell: 15}
expect: {finished: true, max_delay: 30}
