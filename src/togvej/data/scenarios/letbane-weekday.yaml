# Each entry is the first train of the day in one direction. docs/limits.md tells what is published and what is assumed.
format: 1
title: A weekday on Aarhus Letbane
layout: letbane
date: 2026-06-02
start: "5:00"
end: "25:30"
note: >-
  The timetable is invented: running times computed on the schematic layout, plus a supplement, and waits at the loops
  where trains cross. The intervals are kept all day.
stock:
  # Lengths and top speeds are published. The rates and the time for changing ends are assumed.
  tango: {length: 39.2, max_speed: 100, acceleration: 1.0, braking: 1.0, reverse_time: 90}
  variobahn: {length: 32.3, max_speed: 80, acceleration: 1.0, braking: 1.0, reverse_time: 90}

trains:
  # L1: Aarhus H to Grenaa and back
  - number: "1001"
    line: L1
    stock: tango
    repeat: {every: 3600, count: 18}
    becomes: "1004"
    leaves: true
    calls:
      - {station: AH, platform: "3", depart: "5:10:00"}
      - {station: DOK, arrive: "5:11:30", depart: "5:11:50", dwell: 15}
      - {station: SKB, arrive: "5:12:40", depart: "5:13:00", dwell: 15}
      - {station: ØBT, arrive: "5:14:10", depart: "5:14:30", dwell: 15}
      - {station: RIS, arrive: "5:17:00", depart: "5:17:20", dwell: 15}
      - {station: VSA, arrive: "5:18:40", depart: "5:19:00", dwell: 15}
      - {station: TOV, arrive: "5:20:30", depart: "5:20:50", dwell: 15}
      - {station: LP, arrive: "5:24:20", depart: "5:24:40", dwell: 15}
      - {station: HJO, arrive: "5:27:10", depart: "5:27:30", dwell: 15}
      - {station: SKØ, arrive: "5:29:50", depart: "5:30:10", dwell: 15}
      - {station: LØG, arrive: "5:32:00", depart: "5:32:20", dwell: 15}
      - {station: HOS, arrive: "5:36:30", depart: "5:36:50", dwell: 15}
      - {station: MØR, arrive: "5:41:10", depart: "5:41:30", dwell: 15}
      - {station: THO, arrive: "5:45:20", depart: "5:45:40", dwell: 15}
      - {station: RY, arrive: "5:49:00", depart: "5:49:20", dwell: 15}
      - {station: KOL, arrive: "5:54:50", depart: "5:55:10", dwell: 15}
      - {station: TRU, arrive: "6:06:00", depart: "6:06:20", dwell: 15}
      - {station: HES, arrive: "6:13:30", depart: "6:13:50", dwell: 15}
      - {station: GR, arrive: "6:16:40"}
  - number: "1002"
    line: L1
    stock: tango
    repeat: {every: 3600, count: 18}
    becomes: "1005"
    leaves: true
    calls:
      - {station: GR, depart: "5:55:00"}
      - {station: HES, arrive: "5:57:50", depart: "5:58:10", dwell: 15}
      - {station: TRU, arrive: "6:05:20", depart: "6:06:30", dwell: 15}
      - {station: KOL, arrive: "6:17:20", depart: "6:17:40", dwell: 15}
      - {station: RY, arrive: "6:23:10", depart: "6:23:30", dwell: 15}
      - {station: THO, arrive: "6:26:50", depart: "6:27:10", dwell: 15}
      - {station: MØR, arrive: "6:31:00", depart: "6:31:20", dwell: 15}
      - {station: HOS, arrive: "6:35:40", depart: "6:37:00", dwell: 15}
      - {station: LØG, arrive: "6:41:10", depart: "6:41:30", dwell: 15}
      - {station: SKØ, arrive: "6:43:20", depart: "6:43:40", dwell: 15}
      - {station: HJO, arrive: "6:46:00", depart: "6:46:20", dwell: 15}
      - {station: LP, arrive: "6:48:50", depart: "6:49:10", dwell: 15}
      - {station: TOV, arrive: "6:52:40", depart: "6:53:00", dwell: 15}
      - {station: VSA, arrive: "6:54:30", depart: "6:54:50", dwell: 15}
      - {station: RIS, arrive: "6:56:10", depart: "6:56:30", dwell: 15}
      - {station: ØBT, arrive: "6:59:10", depart: "6:59:30", dwell: 15}
      - {station: SKB, arrive: "7:00:40", depart: "7:01:00", dwell: 15}
      - {station: DOK, arrive: "7:01:50", depart: "7:02:10", dwell: 15}
      - {station: AH, platform: "3", arrive: "7:03:40"}
  # L1: Aarhus H to Skødstrup and back
  - number: "1201"
    line: L1
    stock: tango
    repeat: {every: 3600, count: 18}
    becomes: "1204"
    leaves: true
    calls:
      - {station: AH, platform: "3", depart: "6:00:00"}
      - {station: DOK, arrive: "6:01:30", depart: "6:01:50", dwell: 15}
      - {station: SKB, arrive: "6:02:40", depart: "6:03:00", dwell: 15}
      - {station: ØBT, arrive: "6:04:10", depart: "6:04:30", dwell: 15}
      - {station: RIS, arrive: "6:07:00", depart: "6:07:20", dwell: 15}
      - {station: VSA, arrive: "6:08:40", depart: "6:09:00", dwell: 15}
      - {station: TOV, arrive: "6:10:30", depart: "6:10:50", dwell: 15}
      - {station: LP, arrive: "6:14:20", depart: "6:14:40", dwell: 15}
      - {station: HJO, arrive: "6:17:10", depart: "6:17:30", dwell: 15}
      - {station: SKØ, arrive: "6:19:50"}
  - number: "1202"
    line: L1
    stock: tango
    repeat: {every: 3600, count: 18}
    becomes: "1201"
    leaves: true
    calls:
      - {station: SKØ, depart: "5:36:00"}
      - {station: HJO, arrive: "5:38:20", depart: "5:38:40", dwell: 15}
      - {station: LP, arrive: "5:41:10", depart: "5:41:30", dwell: 15}
      - {station: TOV, arrive: "5:45:00", depart: "5:45:20", dwell: 15}
      - {station: VSA, arrive: "5:46:50", depart: "5:47:10", dwell: 15}
      - {station: RIS, arrive: "5:48:30", depart: "5:48:50", dwell: 15}
      - {station: ØBT, arrive: "5:51:30", depart: "5:51:50", dwell: 15}
      - {station: SKB, arrive: "5:53:00", depart: "5:53:20", dwell: 15}
      - {station: DOK, arrive: "5:54:10", depart: "5:54:30", dwell: 15}
      - {station: AH, platform: "3", arrive: "5:56:00"}
  # L2: Odder to Lystrup and back
  - number: "2001"
    line: L2
    stock: variobahn
    repeat: {every: 1800, count: 36}
    becomes: "2008"
    leaves: true
    calls:
      - {station: OD, depart: "5:30:00"}
      - {station: RUH, arrive: "5:31:40", depart: "5:32:00", dwell: 15}
      - {station: ASS, arrive: "5:35:00", depart: "5:35:20", dwell: 15}
      - {station: MAL, arrive: "5:39:20", depart: "5:39:40", dwell: 15}
      - {station: BED, arrive: "5:42:10", depart: "5:42:30", dwell: 15}
      - {station: VHB, arrive: "5:44:20", depart: "5:44:40", dwell: 15}
      - {station: MÅ, arrive: "5:46:00", depart: "5:46:20", dwell: 15}
      - {station: MØP, arrive: "5:47:20", depart: "5:47:40", dwell: 15}
      - {station: NØV, arrive: "5:50:10", depart: "5:50:30", dwell: 15}
      - {station: TRB, arrive: "5:52:00", depart: "5:52:20", dwell: 15}
      - {station: GCV, arrive: "5:54:30", depart: "5:54:50", dwell: 15}
      - {station: ØLV, arrive: "5:55:50", depart: "5:56:10", dwell: 15}
      - {station: ROH, arrive: "5:57:20", depart: "5:57:40", dwell: 15}
      - {station: VIB, arrive: "5:59:10", depart: "5:59:30", dwell: 15}
      - {station: KOV, arrive: "6:01:20", depart: "6:01:40", dwell: 15}
      - {station: AH, arrive: "6:05:00", depart: "6:05:20", dwell: 15}
      - {station: DOK, arrive: "6:06:50", depart: "6:07:10", dwell: 15}
      - {station: SKB, arrive: "6:08:00", depart: "6:08:20", dwell: 15}
      - {station: NØP, arrive: "6:09:30", depart: "6:09:50", dwell: 15}
      - {station: UNP, arrive: "6:11:10", depart: "6:11:30", dwell: 15}
      - {station: AU, arrive: "6:12:30", depart: "6:12:50", dwell: 15}
      - {station: STP, arrive: "6:13:40", depart: "6:14:00", dwell: 15}
      - {station: STG, arrive: "6:15:00", depart: "6:15:20", dwell: 15}
      - {station: VAT, arrive: "6:16:20", depart: "6:16:40", dwell: 15}
      - {station: NEA, arrive: "6:17:40", depart: "6:18:00", dwell: 15}
      - {station: OPA, arrive: "6:19:20", depart: "6:19:40", dwell: 15}
      - {station: AUH, arrive: "6:20:40", depart: "6:21:00", dwell: 15}
      - {station: GSK, arrive: "6:22:10", depart: "6:22:30", dwell: 15}
      - {station: HUM, arrive: "6:23:40", depart: "6:24:00", dwell: 15}
      - {station: KLH, arrive: "6:25:30", depart: "6:25:50", dwell: 15}
      - {station: LIB, arrive: "6:26:50", depart: "6:27:10", dwell: 15}
      - {station: LIT, arrive: "6:28:20", depart: "6:28:40", dwell: 15}
      - {station: NYE, arrive: "6:30:40", depart: "6:31:00", dwell: 15}
      - {station: LP, platform: "1", arrive: "6:33:20"}
  - number: "2002"
    line: L2
    stock: variobahn
    repeat: {every: 1800, count: 36}
    becomes: "2005"
    leaves: true
    calls:
      - {station: LP, platform: "1", depart: "5:11:00"}
      - {station: NYE, arrive: "5:13:20", depart: "5:13:40", dwell: 15}
      - {station: LIT, arrive: "5:15:40", depart: "5:16:00", dwell: 15}
      - {station: LIB, arrive: "5:17:10", depart: "5:17:30", dwell: 15}
      - {station: KLH, arrive: "5:18:30", depart: "5:18:50", dwell: 15}
      - {station: HUM, arrive: "5:20:20", depart: "5:20:40", dwell: 15}
      - {station: GSK, arrive: "5:21:50", depart: "5:22:10", dwell: 15}
      - {station: AUH, arrive: "5:23:20", depart: "5:23:40", dwell: 15}
      - {station: OPA, arrive: "5:24:40", depart: "5:25:00", dwell: 15}
      - {station: NEA, arrive: "5:26:20", depart: "5:26:40", dwell: 15}
      - {station: VAT, arrive: "5:27:40", depart: "5:28:00", dwell: 15}
      - {station: STG, arrive: "5:29:00", depart: "5:29:20", dwell: 15}
      - {station: STP, arrive: "5:30:20", depart: "5:30:40", dwell: 15}
      - {station: AU, arrive: "5:31:30", depart: "5:31:50", dwell: 15}
      - {station: UNP, arrive: "5:32:50", depart: "5:33:10", dwell: 15}
      - {station: NØP, arrive: "5:34:30", depart: "5:34:50", dwell: 15}
      - {station: SKB, arrive: "5:36:00", depart: "5:36:20", dwell: 15}
      - {station: DOK, arrive: "5:37:10", depart: "5:37:30", dwell: 15}
      - {station: AH, arrive: "5:39:00", depart: "5:39:20", dwell: 15}
      - {station: KOV, arrive: "5:42:30", depart: "5:42:50", dwell: 15}
      - {station: VIB, arrive: "5:44:40", depart: "5:45:00", dwell: 15}
      - {station: ROH, arrive: "5:46:30", depart: "5:46:50", dwell: 15}
      - {station: ØLV, arrive: "5:48:00", depart: "5:48:20", dwell: 15}
      - {station: GCV, arrive: "5:49:20", depart: "5:49:40", dwell: 15}
      - {station: TRB, arrive: "5:51:50", depart: "5:52:30", dwell: 15}
      - {station: NØV, arrive: "5:54:00", depart: "5:54:20", dwell: 15}
      - {station: MØP, arrive: "5:56:50", depart: "5:57:10", dwell: 15}
      - {station: MÅ, arrive: "5:58:10", depart: "5:58:30", dwell: 15}
      - {station: VHB, arrive: "5:59:50", depart: "6:00:10", dwell: 15}
      - {station: BED, arrive: "6:02:00", depart: "6:02:20", dwell: 15}
      - {station: MAL, arrive: "6:04:50", depart: "6:09:50", dwell: 15}
      - {station: ASS, arrive: "6:13:50", depart: "6:14:10", dwell: 15}
      - {station: RUH, arrive: "6:17:10", depart: "6:17:30", dwell: 15}
      - {station: OD, arrive: "6:19:10"}
  # L2: Aarhus H to Lisbjergskolen and back
  - number: "2201"
    line: L2
    stock: variobahn
    repeat: {every: 1800, count: 36}
    becomes: "2204"
    leaves: true
    calls:
      - {station: AH, platform: "3", depart: "5:23:00"}
      - {station: DOK, arrive: "5:24:30", depart: "5:24:50", dwell: 15}
      - {station: SKB, arrive: "5:25:40", depart: "5:26:00", dwell: 15}
      - {station: NØP, arrive: "5:27:10", depart: "5:27:30", dwell: 15}
      - {station: UNP, arrive: "5:28:50", depart: "5:29:10", dwell: 15}
      - {station: AU, arrive: "5:30:10", depart: "5:30:30", dwell: 15}
      - {station: STP, arrive: "5:31:20", depart: "5:31:40", dwell: 15}
      - {station: STG, arrive: "5:32:40", depart: "5:33:00", dwell: 15}
      - {station: VAT, arrive: "5:34:00", depart: "5:34:20", dwell: 15}
      - {station: NEA, arrive: "5:35:20", depart: "5:35:40", dwell: 15}
      - {station: OPA, arrive: "5:37:00", depart: "5:37:20", dwell: 15}
      - {station: AUH, arrive: "5:38:20", depart: "5:38:40", dwell: 15}
      - {station: GSK, arrive: "5:39:50", depart: "5:40:10", dwell: 15}
      - {station: HUM, arrive: "5:41:20", depart: "5:41:40", dwell: 15}
      - {station: KLH, arrive: "5:43:10", depart: "5:43:30", dwell: 15}
      - {station: LIB, arrive: "5:44:30", depart: "5:44:50", dwell: 15}
      - {station: LIS, arrive: "5:46:00"}
  - number: "2202"
    line: L2
    stock: variobahn
    repeat: {every: 1800, count: 36}
    becomes: "2203"
    leaves: true
    calls:
      - {station: LIS, depart: "5:26:00"}
      - {station: LIB, arrive: "5:27:10", depart: "5:27:30", dwell: 15}
      - {station: KLH, arrive: "5:28:30", depart: "5:28:50", dwell: 15}
      - {station: HUM, arrive: "5:30:20", depart: "5:30:40", dwell: 15}
      - {station: GSK, arrive: "5:31:50", depart: "5:32:10", dwell: 15}
      - {station: AUH, arrive: "5:33:20", depart: "5:33:40", dwell: 15}
      - {station: OPA, arrive: "5:34:40", depart: "5:35:00", dwell: 15}
      - {station: NEA, arrive: "5:36:20", depart: "5:36:40", dwell: 15}
      - {station: VAT, arrive: "5:37:40", depart: "5:38:00", dwell: 15}
      - {station: STG, arrive: "5:39:00", depart: "5:39:20", dwell: 15}
      - {station: STP, arrive: "5:40:20", depart: "5:40:40", dwell: 15}
      - {station: AU, arrive: "5:41:30", depart: "5:41:50", dwell: 15}
      - {station: UNP, arrive: "5:42:50", depart: "5:43:10", dwell: 15}
      - {station: NØP, arrive: "5:44:30", depart: "5:44:50", dwell: 15}
      - {station: SKB, arrive: "5:46:00", depart: "5:46:20", dwell: 15}
      - {station: DOK, arrive: "5:47:10", depart: "5:47:30", dwell: 15}
      - {station: AH, platform: "3", arrive: "5:49:00"}
expect:
  finished: true
  interventions: []
  max_delay: 60
