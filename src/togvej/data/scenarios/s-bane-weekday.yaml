# Each entry is the first train of the day in one direction. docs/limits.md tells what is published and what is assumed.
format: 1
title: A weekday on the S-bane
layout: s-bane
date: 2026-06-02
start: "5:00"
end: "25:30"
note: >-
  The times are schematic: running times computed on the schematic layout, plus a supplement. The lines' ends, skipped
  stations and daytime intervals are published ones, and the intervals are kept all day. A and E leave København H at
  their published minutes.
stock:
  # Two Litra SA units. The time for changing ends is assumed.
  two-sa: {length: 167.56, max_speed: 120, acceleration: 1.3, braking: 1.2, reverse_time: 120}

trains:
  # A: Hillerød to Hundige and back
  - number: "11001"
    line: A
    stock: two-sa
    repeat: {every: 600, count: 115}
    becomes: "11016"
    leaves: true
    calls:
      - {station: HI, depart: "5:05:40"}
      - {station: FVT, arrive: "5:08:00", depart: "5:08:20", dwell: 15}
      - {station: LI, arrive: "5:12:30", depart: "5:12:50", dwell: 15}
      - {station: BI, arrive: "5:17:10", depart: "5:17:30", dwell: 15}
      - {station: HOT, arrive: "5:21:10", depart: "5:21:30", dwell: 15}
      - {station: VIR, passes: "5:22:40"}
      - {station: SFT, passes: "5:24:00"}
      - {station: LY, arrive: "5:25:40", depart: "5:26:00", dwell: 15}
      - {station: JÆT, passes: "5:27:20"}
      - {station: GJ, passes: "5:28:30"}
      - {station: BFT, passes: "5:29:40"}
      - {station: HL, arrive: "5:31:00", depart: "5:31:30", dwell: 20}
      - {station: SAM, arrive: "5:33:30", depart: "5:34:00", dwell: 20}
      - {station: NHT, arrive: "5:35:30", depart: "5:36:00", dwell: 20}
      - {station: KK, arrive: "5:37:30", depart: "5:38:00", dwell: 20}
      - {station: KN, arrive: "5:39:50", depart: "5:40:20", dwell: 20}
      - {station: VPT, arrive: "5:41:40", depart: "5:42:10", dwell: 20}
      - {station: KH, arrive: "5:43:00", depart: "5:44:00", dwell: 30}
      - {station: DBT, arrive: "5:45:10", depart: "5:45:30", dwell: 15}
      - {station: SYV, arrive: "5:47:50", depart: "5:48:10", dwell: 15}
      - {station: SJÆ, arrive: "5:49:40", depart: "5:50:00", dwell: 15}
      - {station: NEL, arrive: "5:51:00", depart: "5:51:20", dwell: 15}
      - {station: ÅM, arrive: "5:53:40", depart: "5:54:00", dwell: 15}
      - {station: FRH, arrive: "5:56:00", depart: "5:56:20", dwell: 15}
      - {station: AVØ, arrive: "5:58:20", depart: "5:58:40", dwell: 15}
      - {station: BSA, arrive: "6:01:00", depart: "6:01:20", dwell: 15}
      - {station: VLB, arrive: "6:03:40", depart: "6:04:00", dwell: 15}
      - {station: IH, arrive: "6:06:20", depart: "6:06:40", dwell: 15}
      - {station: UND, arrive: "6:09:30", platform: 3}
  - number: "11002"
    line: A
    stock: two-sa
    repeat: {every: 600, count: 115}
    becomes: "11015"
    leaves: true
    calls:
      - {station: UND, depart: "5:06:30", platform: 3}
      - {station: IH, arrive: "5:09:20", depart: "5:09:40", dwell: 15}
      - {station: VLB, arrive: "5:12:00", depart: "5:12:20", dwell: 15}
      - {station: BSA, arrive: "5:14:40", depart: "5:15:00", dwell: 15}
      - {station: AVØ, arrive: "5:17:20", depart: "5:17:40", dwell: 15}
      - {station: FRH, arrive: "5:19:40", depart: "5:20:00", dwell: 15}
      - {station: ÅM, arrive: "5:22:00", depart: "5:22:20", dwell: 15}
      - {station: NEL, arrive: "5:24:40", depart: "5:25:00", dwell: 15}
      - {station: SJÆ, arrive: "5:26:00", depart: "5:26:20", dwell: 15}
      - {station: SYV, arrive: "5:27:50", depart: "5:28:10", dwell: 15}
      - {station: DBT, arrive: "5:30:30", depart: "5:30:50", dwell: 15}
      - {station: KH, arrive: "5:32:00", depart: "5:33:00", dwell: 30}
      - {station: VPT, arrive: "5:33:50", depart: "5:34:20", dwell: 20}
      - {station: KN, arrive: "5:35:40", depart: "5:36:10", dwell: 20}
      - {station: KK, arrive: "5:38:00", depart: "5:38:30", dwell: 20}
      - {station: NHT, arrive: "5:40:00", depart: "5:40:30", dwell: 20}
      - {station: SAM, arrive: "5:42:00", depart: "5:42:30", dwell: 20}
      - {station: HL, arrive: "5:44:30", depart: "5:45:00", dwell: 20}
      - {station: BFT, passes: "5:46:20"}
      - {station: GJ, passes: "5:47:30"}
      - {station: JÆT, passes: "5:48:40"}
      - {station: LY, arrive: "5:50:00", depart: "5:50:20", dwell: 15}
      - {station: SFT, passes: "5:52:00"}
      - {station: VIR, passes: "5:53:20"}
      - {station: HOT, arrive: "5:54:30", depart: "5:54:50", dwell: 15}
      - {station: BI, arrive: "5:58:30", depart: "5:58:50", dwell: 15}
      - {station: LI, arrive: "6:03:10", depart: "6:03:30", dwell: 15}
      - {station: FVT, arrive: "6:07:40", depart: "6:08:00", dwell: 15}
      - {station: HI, arrive: "6:10:20"}

  # B: Farum to Høje Taastrup and back
  - number: "21001"
    line: B
    stock: two-sa
    repeat: {every: 600, count: 115}
    becomes: "21016"
    leaves: true
    calls:
      - {station: FM, depart: "5:03:40"}
      - {station: VÆR, arrive: "5:07:40", depart: "5:08:00", dwell: 15}
      - {station: HAR, arrive: "5:11:00", depart: "5:11:20", dwell: 15}
      - {station: SKT, arrive: "5:13:00", depart: "5:13:20", dwell: 15}
      - {station: BAV, arrive: "5:14:50", depart: "5:15:10", dwell: 15}
      - {station: SGT, arrive: "5:16:40", depart: "5:17:00", dwell: 15}
      - {station: BUD, arrive: "5:18:50", depart: "5:19:10", dwell: 15}
      - {station: KET, arrive: "5:20:20", depart: "5:20:40", dwell: 15}
      - {station: ANG, arrive: "5:21:50", depart: "5:22:10", dwell: 15}
      - {station: DYT, arrive: "5:23:40", depart: "5:24:00", dwell: 15}
      - {station: EMT, arrive: "5:25:20", depart: "5:25:40", dwell: 15}
      - {station: RYT, arrive: "5:27:30", depart: "5:27:50", dwell: 15}
      - {station: SAM, arrive: "5:29:30", depart: "5:30:00", dwell: 20}
      - {station: NHT, arrive: "5:31:30", depart: "5:32:00", dwell: 20}
      - {station: KK, arrive: "5:33:30", depart: "5:34:00", dwell: 20}
      - {station: KN, arrive: "5:35:50", depart: "5:36:20", dwell: 20}
      - {station: VPT, arrive: "5:37:40", depart: "5:38:10", dwell: 20}
      - {station: KH, arrive: "5:39:00", depart: "5:40:00", dwell: 30}
      - {station: DBT, arrive: "5:41:10", depart: "5:41:30", dwell: 15}
      - {station: CB, arrive: "5:43:20", depart: "5:43:40", dwell: 15}
      - {station: VAL, arrive: "5:45:20", depart: "5:45:40", dwell: 15}
      - {station: DAH, arrive: "5:47:20", depart: "5:47:40", dwell: 15}
      - {station: HIT, arrive: "5:49:10", depart: "5:49:30", dwell: 15}
      - {station: RDO, arrive: "5:50:40", depart: "5:51:00", dwell: 15}
      - {station: BØT, arrive: "5:52:30", depart: "5:52:50", dwell: 15}
      - {station: GL, arrive: "5:55:20", depart: "5:55:40", dwell: 15}
      - {station: ALB, arrive: "5:58:20", depart: "5:58:40", dwell: 15}
      - {station: TÅ, arrive: "6:01:40", depart: "6:02:00", dwell: 15}
      - {station: HTÅ, arrive: "6:04:30", platform: 3}
  - number: "21002"
    line: B
    stock: two-sa
    repeat: {every: 600, count: 115}
    becomes: "21015"
    leaves: true
    calls:
      - {station: HTÅ, depart: "5:01:30", platform: 3}
      - {station: TÅ, arrive: "5:04:00", depart: "5:04:20", dwell: 15}
      - {station: ALB, arrive: "5:07:20", depart: "5:07:40", dwell: 15}
      - {station: GL, arrive: "5:10:20", depart: "5:10:40", dwell: 15}
      - {station: BØT, arrive: "5:13:10", depart: "5:13:30", dwell: 15}
      - {station: RDO, arrive: "5:15:00", depart: "5:15:20", dwell: 15}
      - {station: HIT, arrive: "5:16:30", depart: "5:16:50", dwell: 15}
      - {station: DAH, arrive: "5:18:20", depart: "5:18:40", dwell: 15}
      - {station: VAL, arrive: "5:20:20", depart: "5:20:40", dwell: 15}
      - {station: CB, arrive: "5:22:20", depart: "5:22:40", dwell: 15}
      - {station: DBT, arrive: "5:24:30", depart: "5:24:50", dwell: 15}
      - {station: KH, arrive: "5:26:00", depart: "5:27:00", dwell: 30}
      - {station: VPT, arrive: "5:27:50", depart: "5:28:20", dwell: 20}
      - {station: KN, arrive: "5:29:40", depart: "5:30:10", dwell: 20}
      - {station: KK, arrive: "5:32:00", depart: "5:32:30", dwell: 20}
      - {station: NHT, arrive: "5:34:00", depart: "5:34:30", dwell: 20}
      - {station: SAM, arrive: "5:36:00", depart: "5:36:30", dwell: 20}
      - {station: RYT, arrive: "5:38:10", depart: "5:38:30", dwell: 15}
      - {station: EMT, arrive: "5:40:20", depart: "5:40:40", dwell: 15}
      - {station: DYT, arrive: "5:42:00", depart: "5:42:20", dwell: 15}
      - {station: ANG, arrive: "5:43:50", depart: "5:44:10", dwell: 15}
      - {station: KET, arrive: "5:45:20", depart: "5:45:40", dwell: 15}
      - {station: BUD, arrive: "5:46:50", depart: "5:47:10", dwell: 15}
      - {station: SGT, arrive: "5:49:00", depart: "5:49:20", dwell: 15}
      - {station: BAV, arrive: "5:50:50", depart: "5:51:10", dwell: 15}
      - {station: SKT, arrive: "5:52:40", depart: "5:53:00", dwell: 15}
      - {station: HAR, arrive: "5:54:40", depart: "5:55:00", dwell: 15}
      - {station: VÆR, arrive: "5:58:00", depart: "5:58:20", dwell: 15}
      - {station: FM, arrive: "6:02:20"}

  # Bx, morning: 6 trains come empty from the depot, run 9 round trips between them, and go back.
  # The empty runs back go on from the numbers of the last trips, so that `becomes` finds them.
  - number: "31502"
    stock: two-sa
    repeat: {every: 1200, count: 6}
    becomes: "31002"
    calls:
      - {station: DEP, depart: "6:11:40"}
      - {station: HTÅ, arrive: "6:15:40", platform: 2}
  - number: "31002"
    line: Bx
    stock: two-sa
    repeat: {every: 1200, count: 9}
    becomes: "31001"
    calls:
      - {station: HTÅ, depart: "6:16:40", platform: 2}
      - {station: TÅ, arrive: "6:18:50", depart: "6:19:10", dwell: 15}
      - {station: ALB, arrive: "6:22:10", depart: "6:22:30", dwell: 15}
      - {station: GL, arrive: "6:25:10", depart: "6:25:30", dwell: 15}
      - {station: BØT, passes: "6:27:50"}
      - {station: RDO, passes: "6:28:30"}
      - {station: HIT, passes: "6:29:10"}
      - {station: DAH, arrive: "6:30:20", depart: "6:30:40", dwell: 15}
      - {station: VAL, arrive: "6:32:20", depart: "6:32:40", dwell: 15}
      - {station: CB, arrive: "6:34:20", depart: "6:34:40", dwell: 15}
      - {station: DBT, arrive: "6:36:30", depart: "6:36:50", dwell: 15}
      - {station: KH, arrive: "6:38:00", depart: "6:39:00", dwell: 30}
      - {station: VPT, arrive: "6:39:50", depart: "6:40:20", dwell: 20}
      - {station: KN, arrive: "6:41:40", depart: "6:42:10", dwell: 20}
      - {station: KK, arrive: "6:44:00", depart: "6:44:30", dwell: 20}
      - {station: NHT, arrive: "6:46:00", depart: "6:46:30", dwell: 20}
      - {station: SAM, arrive: "6:48:00", depart: "6:48:30", dwell: 20}
      - {station: RYT, arrive: "6:50:20", depart: "6:50:40", dwell: 15}
      - {station: EMT, arrive: "6:52:30", depart: "6:52:50", dwell: 15}
      - {station: DYT, arrive: "6:54:20", depart: "6:54:40", dwell: 15}
      - {station: ANG, arrive: "6:56:10", depart: "6:56:30", dwell: 15}
      - {station: KET, arrive: "6:57:50", depart: "6:58:10", dwell: 15}
      - {station: BUD, arrive: "6:59:50", platform: 3}
  - number: "31001"
    line: Bx
    stock: two-sa
    repeat: {every: 1200, count: 9}
    becomes: "31014"
    calls:
      - {station: BUD, depart: "7:16:10", platform: 3}
      - {station: KET, arrive: "7:17:50", depart: "7:18:10", dwell: 15}
      - {station: ANG, arrive: "7:19:30", depart: "7:19:50", dwell: 15}
      - {station: DYT, arrive: "7:21:20", depart: "7:21:40", dwell: 15}
      - {station: EMT, arrive: "7:23:10", depart: "7:23:30", dwell: 15}
      - {station: RYT, arrive: "7:25:20", depart: "7:25:40", dwell: 15}
      - {station: SAM, arrive: "7:27:30", depart: "7:28:00", dwell: 20}
      - {station: NHT, arrive: "7:29:30", depart: "7:30:00", dwell: 20}
      - {station: KK, arrive: "7:31:30", depart: "7:32:00", dwell: 20}
      - {station: KN, arrive: "7:33:50", depart: "7:34:20", dwell: 20}
      - {station: VPT, arrive: "7:35:40", depart: "7:36:10", dwell: 20}
      - {station: KH, arrive: "7:37:00", depart: "7:38:00", dwell: 30}
      - {station: DBT, arrive: "7:39:10", depart: "7:39:30", dwell: 15}
      - {station: CB, arrive: "7:41:20", depart: "7:41:40", dwell: 15}
      - {station: VAL, arrive: "7:43:20", depart: "7:43:40", dwell: 15}
      - {station: DAH, arrive: "7:45:20", depart: "7:45:40", dwell: 15}
      - {station: HIT, passes: "7:46:50"}
      - {station: RDO, passes: "7:47:30"}
      - {station: BØT, passes: "7:48:10"}
      - {station: GL, arrive: "7:50:30", depart: "7:50:50", dwell: 15}
      - {station: ALB, arrive: "7:53:30", depart: "7:53:50", dwell: 15}
      - {station: TÅ, arrive: "7:56:50", depart: "7:57:10", dwell: 15}
      - {station: HTÅ, arrive: "7:59:20", platform: 1}
  - number: "31020"
    stock: two-sa
    repeat: {every: 1200, count: 6}
    becomes: "32502"
    calls:
      - {station: HTÅ, depart: "9:00:20", platform: 1}
      - {station: DEP, arrive: "9:04:20"}

  # Bx, afternoon: 6 trains come empty from the depot, run 9 round trips between them, and go back.
  - number: "32502"
    stock: two-sa
    repeat: {every: 1200, count: 6}
    becomes: "32002"
    calls:
      - {station: DEP, depart: "14:31:40"}
      - {station: HTÅ, arrive: "14:35:40", platform: 2}
  - number: "32002"
    line: Bx
    stock: two-sa
    repeat: {every: 1200, count: 9}
    becomes: "32001"
    calls:
      - {station: HTÅ, depart: "14:36:40", platform: 2}
      - {station: TÅ, arrive: "14:38:50", depart: "14:39:10", dwell: 15}
      - {station: ALB, arrive: "14:42:10", depart: "14:42:30", dwell: 15}
      - {station: GL, arrive: "14:45:10", depart: "14:45:30", dwell: 15}
      - {station: BØT, passes: "14:47:50"}
      - {station: RDO, passes: "14:48:30"}
      - {station: HIT, passes: "14:49:10"}
      - {station: DAH, arrive: "14:50:20", depart: "14:50:40", dwell: 15}
      - {station: VAL, arrive: "14:52:20", depart: "14:52:40", dwell: 15}
      - {station: CB, arrive: "14:54:20", depart: "14:54:40", dwell: 15}
      - {station: DBT, arrive: "14:56:30", depart: "14:56:50", dwell: 15}
      - {station: KH, arrive: "14:58:00", depart: "14:59:00", dwell: 30}
      - {station: VPT, arrive: "14:59:50", depart: "15:00:20", dwell: 20}
      - {station: KN, arrive: "15:01:40", depart: "15:02:10", dwell: 20}
      - {station: KK, arrive: "15:04:00", depart: "15:04:30", dwell: 20}
      - {station: NHT, arrive: "15:06:00", depart: "15:06:30", dwell: 20}
      - {station: SAM, arrive: "15:08:00", depart: "15:08:30", dwell: 20}
      - {station: RYT, arrive: "15:10:20", depart: "15:10:40", dwell: 15}
      - {station: EMT, arrive: "15:12:30", depart: "15:12:50", dwell: 15}
      - {station: DYT, arrive: "15:14:20", depart: "15:14:40", dwell: 15}
      - {station: ANG, arrive: "15:16:10", depart: "15:16:30", dwell: 15}
      - {station: KET, arrive: "15:17:50", depart: "15:18:10", dwell: 15}
      - {station: BUD, arrive: "15:19:50", platform: 3}
  - number: "32001"
    line: Bx
    stock: two-sa
    repeat: {every: 1200, count: 9}
    becomes: "32014"
    calls:
      - {station: BUD, depart: "15:36:10", platform: 3}
      - {station: KET, arrive: "15:37:50", depart: "15:38:10", dwell: 15}
      - {station: ANG, arrive: "15:39:30", depart: "15:39:50", dwell: 15}
      - {station: DYT, arrive: "15:41:20", depart: "15:41:40", dwell: 15}
      - {station: EMT, arrive: "15:43:10", depart: "15:43:30", dwell: 15}
      - {station: RYT, arrive: "15:45:20", depart: "15:45:40", dwell: 15}
      - {station: SAM, arrive: "15:47:30", depart: "15:48:00", dwell: 20}
      - {station: NHT, arrive: "15:49:30", depart: "15:50:00", dwell: 20}
      - {station: KK, arrive: "15:51:30", depart: "15:52:00", dwell: 20}
      - {station: KN, arrive: "15:53:50", depart: "15:54:20", dwell: 20}
      - {station: VPT, arrive: "15:55:40", depart: "15:56:10", dwell: 20}
      - {station: KH, arrive: "15:57:00", depart: "15:58:00", dwell: 30}
      - {station: DBT, arrive: "15:59:10", depart: "15:59:30", dwell: 15}
      - {station: CB, arrive: "16:01:20", depart: "16:01:40", dwell: 15}
      - {station: VAL, arrive: "16:03:20", depart: "16:03:40", dwell: 15}
      - {station: DAH, arrive: "16:05:20", depart: "16:05:40", dwell: 15}
      - {station: HIT, passes: "16:06:50"}
      - {station: RDO, passes: "16:07:30"}
      - {station: BØT, passes: "16:08:10"}
      - {station: GL, arrive: "16:10:30", depart: "16:10:50", dwell: 15}
      - {station: ALB, arrive: "16:13:30", depart: "16:13:50", dwell: 15}
      - {station: TÅ, arrive: "16:16:50", depart: "16:17:10", dwell: 15}
      - {station: HTÅ, arrive: "16:19:20", platform: 1}
  - number: "32020"
    stock: two-sa
    repeat: {every: 1200, count: 6}
    calls:
      - {station: HTÅ, depart: "17:20:20", platform: 1}
      - {station: DEP, arrive: "17:24:20"}

  # C: Klampenborg to Frederikssund and back
  - number: "41001"
    line: C
    stock: two-sa
    repeat: {every: 600, count: 115}
    becomes: "41016"
    leaves: true
    calls:
      - {station: KL, depart: "5:06:20"}
      - {station: OP, arrive: "5:08:40", depart: "5:09:00", dwell: 15}
      - {station: CH, arrive: "5:10:20", depart: "5:10:40", dwell: 15}
      - {station: HL, arrive: "5:13:00", depart: "5:13:30", dwell: 20}
      - {station: SAM, arrive: "5:15:30", depart: "5:16:00", dwell: 20}
      - {station: NHT, arrive: "5:17:30", depart: "5:18:00", dwell: 20}
      - {station: KK, arrive: "5:19:30", depart: "5:20:00", dwell: 20}
      - {station: KN, arrive: "5:21:50", depart: "5:22:20", dwell: 20}
      - {station: VPT, arrive: "5:23:40", depart: "5:24:10", dwell: 20}
      - {station: KH, arrive: "5:25:00", depart: "5:26:00", dwell: 30}
      - {station: DBT, arrive: "5:27:10", depart: "5:27:30", dwell: 15}
      - {station: CB, arrive: "5:29:20", depart: "5:29:40", dwell: 15}
      - {station: VAL, arrive: "5:31:20", depart: "5:31:40", dwell: 15}
      - {station: VAT, passes: "5:32:30"}
      - {station: PBT, passes: "5:33:20"}
      - {station: FL, arrive: "5:34:10", depart: "5:34:30", dwell: 15}
      - {station: VAN, arrive: "5:35:30", depart: "5:35:50", dwell: 15}
      - {station: JYT, passes: "5:36:40"}
      - {station: IST, passes: "5:37:30"}
      - {station: HUT, arrive: "5:38:40", depart: "5:39:00", dwell: 15}
      - {station: HER, arrive: "5:40:30", depart: "5:40:50", dwell: 15}
      - {station: SKO, arrive: "5:43:20", depart: "5:43:40", dwell: 15}
      - {station: MPT, arrive: "5:44:50", depart: "5:45:10", dwell: 15}
      - {station: BA, arrive: "5:47:00", depart: "5:47:20", dwell: 15}
      - {station: MW, arrive: "5:50:00", depart: "5:50:20", dwell: 15}
      - {station: KID, arrive: "5:52:10", depart: "5:52:30", dwell: 15}
      - {station: VS, arrive: "5:55:00", depart: "5:55:20", dwell: 15}
      - {station: ST, arrive: "5:58:00", depart: "5:58:20", dwell: 15}
      - {station: EGD, arrive: "5:59:50", depart: "6:00:10", dwell: 15}
      - {station: ØL, arrive: "6:02:20", depart: "6:02:40", dwell: 15}
      - {station: VNG, arrive: "6:05:10", depart: "6:05:30", dwell: 15}
      - {station: FS, arrive: "6:09:30"}
  - number: "41002"
    line: C
    stock: two-sa
    repeat: {every: 600, count: 115}
    becomes: "41015"
    leaves: true
    calls:
      - {station: FS, depart: "5:06:30"}
      - {station: VNG, arrive: "5:10:30", depart: "5:10:50", dwell: 15}
      - {station: ØL, arrive: "5:13:20", depart: "5:13:40", dwell: 15}
      - {station: EGD, arrive: "5:15:50", depart: "5:16:10", dwell: 15}
      - {station: ST, arrive: "5:17:40", depart: "5:18:00", dwell: 15}
      - {station: VS, arrive: "5:20:40", depart: "5:21:00", dwell: 15}
      - {station: KID, arrive: "5:23:30", depart: "5:23:50", dwell: 15}
      - {station: MW, arrive: "5:25:40", depart: "5:26:00", dwell: 15}
      - {station: BA, arrive: "5:28:40", depart: "5:29:00", dwell: 15}
      - {station: MPT, arrive: "5:30:50", depart: "5:31:10", dwell: 15}
      - {station: SKO, arrive: "5:32:20", depart: "5:32:40", dwell: 15}
      - {station: HER, arrive: "5:35:10", depart: "5:35:30", dwell: 15}
      - {station: HUT, arrive: "5:37:00", depart: "5:37:20", dwell: 15}
      - {station: IST, passes: "5:38:20"}
      - {station: JYT, passes: "5:39:10"}
      - {station: VAN, arrive: "5:40:10", depart: "5:40:30", dwell: 15}
      - {station: FL, arrive: "5:41:30", depart: "5:41:50", dwell: 15}
      - {station: PBT, passes: "5:42:40"}
      - {station: VAT, passes: "5:43:30"}
      - {station: VAL, arrive: "5:44:20", depart: "5:44:40", dwell: 15}
      - {station: CB, arrive: "5:46:20", depart: "5:46:40", dwell: 15}
      - {station: DBT, arrive: "5:48:30", depart: "5:48:50", dwell: 15}
      - {station: KH, arrive: "5:50:00", depart: "5:51:00", dwell: 30}
      - {station: VPT, arrive: "5:51:50", depart: "5:52:20", dwell: 20}
      - {station: KN, arrive: "5:53:40", depart: "5:54:10", dwell: 20}
      - {station: KK, arrive: "5:56:00", depart: "5:56:30", dwell: 20}
      - {station: NHT, arrive: "5:58:00", depart: "5:58:30", dwell: 20}
      - {station: SAM, arrive: "6:00:00", depart: "6:00:30", dwell: 20}
      - {station: HL, arrive: "6:02:30", depart: "6:03:00", dwell: 20}
      - {station: CH, arrive: "6:05:20", depart: "6:05:40", dwell: 15}
      - {station: OP, arrive: "6:07:00", depart: "6:07:20", dwell: 15}
      - {station: KL, arrive: "6:09:40"}

  # E: Holte to Køge and back
  - number: "51001"
    line: E
    stock: two-sa
    repeat: {every: 600, count: 115}
    becomes: "51016"
    leaves: true
    calls:
      - {station: HOT, depart: "5:04:40", platform: 3}
      - {station: VIR, arrive: "5:06:30", depart: "5:06:50", dwell: 15}
      - {station: SFT, arrive: "5:08:40", depart: "5:09:00", dwell: 15}
      - {station: LY, arrive: "5:11:00", depart: "5:11:20", dwell: 15}
      - {station: JÆT, arrive: "5:13:00", depart: "5:13:20", dwell: 15}
      - {station: GJ, arrive: "5:14:50", depart: "5:15:10", dwell: 15}
      - {station: BFT, arrive: "5:16:50", depart: "5:17:10", dwell: 15}
      - {station: HL, arrive: "5:19:00", depart: "5:19:30", dwell: 20}
      - {station: SAM, arrive: "5:21:30", depart: "5:22:00", dwell: 20}
      - {station: NHT, arrive: "5:23:30", depart: "5:24:00", dwell: 20}
      - {station: KK, arrive: "5:25:30", depart: "5:26:00", dwell: 20}
      - {station: KN, arrive: "5:27:50", depart: "5:28:20", dwell: 20}
      - {station: VPT, arrive: "5:29:40", depart: "5:30:10", dwell: 20}
      - {station: KH, arrive: "5:31:00", depart: "5:32:00", dwell: 30}
      - {station: DBT, arrive: "5:33:10", depart: "5:33:30", dwell: 15}
      - {station: SYV, arrive: "5:35:50", depart: "5:36:10", dwell: 15}
      - {station: SJÆ, passes: "5:37:10"}
      - {station: NEL, arrive: "5:38:00", depart: "5:38:20", dwell: 15}
      - {station: ÅM, passes: "5:40:10"}
      - {station: FRH, passes: "5:41:20"}
      - {station: AVØ, passes: "5:42:40"}
      - {station: BSA, passes: "5:44:20"}
      - {station: VLB, arrive: "5:46:10", depart: "5:46:30", dwell: 15}
      - {station: IH, arrive: "5:48:50", depart: "5:49:10", dwell: 15}
      - {station: UND, arrive: "5:51:30", depart: "5:51:50", dwell: 15}
      - {station: GRE, arrive: "5:54:10", depart: "5:54:30", dwell: 15}
      - {station: KLU, arrive: "5:56:30", depart: "5:56:50", dwell: 15}
      - {station: SOL, arrive: "6:00:20", depart: "6:00:40", dwell: 15}
      - {station: JSI, arrive: "6:02:10", depart: "6:02:30", dwell: 15}
      - {station: KJN, arrive: "6:05:00", depart: "6:05:20", dwell: 15}
      - {station: ØLB, arrive: "6:07:10", depart: "6:07:30", dwell: 15}
      - {station: KJ, arrive: "6:10:20"}
  - number: "51002"
    line: E
    stock: two-sa
    repeat: {every: 600, count: 115}
    becomes: "51015"
    leaves: true
    calls:
      - {station: KJ, depart: "5:05:40"}
      - {station: ØLB, arrive: "5:08:30", depart: "5:08:50", dwell: 15}
      - {station: KJN, arrive: "5:10:40", depart: "5:11:00", dwell: 15}
      - {station: JSI, arrive: "5:13:30", depart: "5:13:50", dwell: 15}
      - {station: SOL, arrive: "5:15:20", depart: "5:15:40", dwell: 15}
      - {station: KLU, arrive: "5:19:10", depart: "5:19:30", dwell: 15}
      - {station: GRE, arrive: "5:21:30", depart: "5:21:50", dwell: 15}
      - {station: UND, arrive: "5:24:10", depart: "5:24:30", dwell: 15}
      - {station: IH, arrive: "5:26:50", depart: "5:27:10", dwell: 15}
      - {station: VLB, arrive: "5:29:30", depart: "5:29:50", dwell: 15}
      - {station: BSA, passes: "5:31:40"}
      - {station: AVØ, passes: "5:33:20"}
      - {station: FRH, passes: "5:34:30"}
      - {station: ÅM, passes: "5:35:40"}
      - {station: NEL, arrive: "5:37:40", depart: "5:38:00", dwell: 15}
      - {station: SJÆ, passes: "5:38:50"}
      - {station: SYV, arrive: "5:39:50", depart: "5:40:10", dwell: 15}
      - {station: DBT, arrive: "5:42:30", depart: "5:42:50", dwell: 15}
      - {station: KH, arrive: "5:44:00", depart: "5:45:00", dwell: 30}
      - {station: VPT, arrive: "5:45:50", depart: "5:46:20", dwell: 20}
      - {station: KN, arrive: "5:47:40", depart: "5:48:10", dwell: 20}
      - {station: KK, arrive: "5:50:00", depart: "5:50:30", dwell: 20}
      - {station: NHT, arrive: "5:52:00", depart: "5:52:30", dwell: 20}
      - {station: SAM, arrive: "5:54:00", depart: "5:54:30", dwell: 20}
      - {station: HL, arrive: "5:56:30", depart: "5:57:00", dwell: 20}
      - {station: BFT, arrive: "5:58:50", depart: "5:59:10", dwell: 15}
      - {station: GJ, arrive: "6:00:50", depart: "6:01:10", dwell: 15}
      - {station: JÆT, arrive: "6:02:40", depart: "6:03:00", dwell: 15}
      - {station: LY, arrive: "6:04:40", depart: "6:05:00", dwell: 15}
      - {station: SFT, arrive: "6:07:00", depart: "6:07:20", dwell: 15}
      - {station: VIR, arrive: "6:09:10", depart: "6:09:30", dwell: 15}
      - {station: HOT, arrive: "6:11:20", platform: 3}

  # F: Hellerup to København Syd and back
  - number: "61001"
    line: F
    stock: two-sa
    repeat: {every: 300, count: 230}
    becomes: "61012"
    leaves: true
    calls:
      - {station: HL, depart: "5:05:00"}
      - {station: RYT, arrive: "5:07:30", depart: "5:07:50", dwell: 15}
      - {station: BIT, arrive: "5:09:40", depart: "5:10:00", dwell: 15}
      - {station: NØ, arrive: "5:11:00", depart: "5:11:20", dwell: 15}
      - {station: FUT, arrive: "5:12:40", depart: "5:13:00", dwell: 15}
      - {station: GHT, arrive: "5:14:10", depart: "5:14:30", dwell: 15}
      - {station: FL, arrive: "5:16:00", depart: "5:16:20", dwell: 15}
      - {station: KBN, arrive: "5:17:40", depart: "5:18:00", dwell: 15}
      - {station: ÅLM, arrive: "5:19:00", depart: "5:19:20", dwell: 15}
      - {station: DAH, arrive: "5:20:30", depart: "5:20:50", dwell: 15}
      - {station: VGT, arrive: "5:21:50", depart: "5:22:10", dwell: 15}
      - {station: NEL, arrive: "5:24:20"}
  - number: "61002"
    line: F
    stock: two-sa
    repeat: {every: 300, count: 230}
    becomes: "61011"
    leaves: true
    calls:
      - {station: NEL, depart: "5:05:00"}
      - {station: VGT, arrive: "5:07:10", depart: "5:07:30", dwell: 15}
      - {station: DAH, arrive: "5:08:30", depart: "5:08:50", dwell: 15}
      - {station: ÅLM, arrive: "5:10:00", depart: "5:10:20", dwell: 15}
      - {station: KBN, arrive: "5:11:20", depart: "5:11:40", dwell: 15}
      - {station: FL, arrive: "5:13:00", depart: "5:13:20", dwell: 15}
      - {station: GHT, arrive: "5:14:50", depart: "5:15:10", dwell: 15}
      - {station: FUT, arrive: "5:16:20", depart: "5:16:40", dwell: 15}
      - {station: NØ, arrive: "5:18:00", depart: "5:18:20", dwell: 15}
      - {station: BIT, arrive: "5:19:20", depart: "5:19:40", dwell: 15}
      - {station: RYT, arrive: "5:21:30", depart: "5:21:50", dwell: 15}
      - {station: HL, arrive: "5:24:20"}

  # H: Østerport to Ballerup and back
  - number: "71001"
    line: H
    stock: two-sa
    repeat: {every: 1200, count: 58}
    becomes: "71006"
    leaves: true
    calls:
      - {station: KK, depart: "5:01:50", platform: 3}
      - {station: KN, arrive: "5:03:50", depart: "5:04:20", dwell: 20}
      - {station: VPT, arrive: "5:05:40", depart: "5:06:10", dwell: 20}
      - {station: KH, arrive: "5:07:00", depart: "5:08:00", dwell: 30}
      - {station: DBT, arrive: "5:09:10", depart: "5:09:30", dwell: 15}
      - {station: CB, arrive: "5:11:20", depart: "5:11:40", dwell: 15}
      - {station: VAL, arrive: "5:13:20", depart: "5:13:40", dwell: 15}
      - {station: VAT, arrive: "5:14:40", depart: "5:15:00", dwell: 15}
      - {station: PBT, arrive: "5:16:30", depart: "5:16:50", dwell: 15}
      - {station: FL, arrive: "5:18:00", depart: "5:18:20", dwell: 15}
      - {station: VAN, arrive: "5:19:10", depart: "5:19:30", dwell: 15}
      - {station: JYT, arrive: "5:20:40", depart: "5:21:00", dwell: 15}
      - {station: IST, arrive: "5:22:20", depart: "5:22:40", dwell: 15}
      - {station: HUT, arrive: "5:24:00", depart: "5:24:20", dwell: 15}
      - {station: HER, arrive: "5:26:00", depart: "5:26:20", dwell: 15}
      - {station: SKO, arrive: "5:28:40", depart: "5:29:00", dwell: 15}
      - {station: MPT, arrive: "5:30:10", depart: "5:30:30", dwell: 15}
      - {station: BA, arrive: "5:32:50", platform: 3}
  - number: "71002"
    line: H
    stock: two-sa
    repeat: {every: 1200, count: 58}
    becomes: "71005"
    leaves: true
    calls:
      - {station: BA, depart: "5:03:10", platform: 3}
      - {station: MPT, arrive: "5:05:30", depart: "5:05:50", dwell: 15}
      - {station: SKO, arrive: "5:07:00", depart: "5:07:20", dwell: 15}
      - {station: HER, arrive: "5:09:40", depart: "5:10:00", dwell: 15}
      - {station: HUT, arrive: "5:11:40", depart: "5:12:00", dwell: 15}
      - {station: IST, arrive: "5:13:20", depart: "5:13:40", dwell: 15}
      - {station: JYT, arrive: "5:15:00", depart: "5:15:20", dwell: 15}
      - {station: VAN, arrive: "5:16:30", depart: "5:16:50", dwell: 15}
      - {station: FL, arrive: "5:17:40", depart: "5:18:00", dwell: 15}
      - {station: PBT, arrive: "5:19:10", depart: "5:19:30", dwell: 15}
      - {station: VAT, arrive: "5:21:00", depart: "5:21:20", dwell: 15}
      - {station: VAL, arrive: "5:22:20", depart: "5:22:40", dwell: 15}
      - {station: CB, arrive: "5:24:20", depart: "5:24:40", dwell: 15}
      - {station: DBT, arrive: "5:26:30", depart: "5:26:50", dwell: 15}
      - {station: KH, arrive: "5:28:00", depart: "5:29:00", dwell: 30}
      - {station: VPT, arrive: "5:29:50", depart: "5:30:20", dwell: 20}
      - {station: KN, arrive: "5:31:40", depart: "5:32:10", dwell: 20}
      - {station: KK, arrive: "5:34:10", platform: 3}

expect: {finished: true, max_delay: 30}
