# Brabrand 1 ----X---- main track 1 -- Br-020 --[ transition |  ]-------X---- Aarhus H      | is the system boundary
#       2, 3 ----X---- main track 2 -- Br-022 --[ transition |  ]-------X----
format: 1
name: Brabrand
note: >-
  Schematic. The local instruction names tracks 2 and 3, the two main tracks, the markers Br-013, Br-015, Br-020, Br-022, Br-101
  and Br-301, and the boundary Ar-904. It has no drawing, so their order, all other markers, lengths and speeds are assumed.
defaults: {rulebook: li, signalling: etcs, speed: 120}

tracks:
  - {id: S1, length: 800, km: 0.0, speed: 80, number: 1, direction: up, reversible: true}
  - {id: SA1, length: 100, km: 0.8, speed: 80, number: 1, direction: up, reversible: true}
  - {id: S2, length: 600, km: 0.0, speed: 80, number: 2, direction: down, reversible: true}
  - {id: S3, length: 600, km: 0.0, speed: 60}
  - {id: SB2, length: 100, km: 0.6, speed: 80, number: 2, direction: down, reversible: true}
  - {id: SA2, length: 300, km: 0.7, speed: 80, number: 2, direction: down, reversible: true}
  - {id: SX, length: 100, km: 0.7, speed: 60}
  - {id: SY, length: 100, km: 0.9, speed: 60}
  - {id: M1, length: 1700, km: 0.9, number: 1, direction: up, reversible: true}
  - {id: M2, length: 1600, km: 1.0, number: 2, direction: down, reversible: true}
  - {id: X1, length: 400, km: 2.6, zone: transition, number: 1, direction: up, reversible: true}
  - {id: X2, length: 400, km: 2.6, zone: transition, number: 2, direction: down, reversible: true}
  - {id: Y1, length: 150, km: 3.0, zone: transition, number: 1, direction: up, reversible: true, signalling: lineside, centre: station_master}
  - {id: Y2, length: 150, km: 3.0, zone: transition, number: 2, direction: down, reversible: true, signalling: lineside, centre: station_master}
  - {id: A1, length: 3150, km: 3.15, number: 1, direction: up, reversible: true, signalling: lineside, centre: station_master}
  - {id: A2, length: 3050, km: 3.15, number: 2, direction: down, reversible: true, signalling: lineside, centre: station_master}
  - {id: HA1, length: 100, km: 6.3, speed: 60, number: 1, direction: up, reversible: true, signalling: lineside, centre: station_master}
  - {id: HA2, length: 300, km: 6.2, speed: 60, number: 2, direction: down, reversible: true, signalling: lineside, centre: station_master}
  - {id: HX, length: 100, km: 6.2, speed: 60, signalling: lineside, centre: station_master}
  - {id: HY, length: 100, km: 6.4, speed: 60, signalling: lineside, centre: station_master}
  - {id: H1, length: 600, km: 6.4, speed: 60, number: 1, direction: up, reversible: true, signalling: lineside, centre: station_master}
  - {id: H2, length: 500, km: 6.5, speed: 60, number: 2, direction: down, reversible: true, signalling: lineside, centre: station_master}

joins:
  - [M1.end, X1.start]
  - [M2.end, X2.start]
  - [X1.end, Y1.start]
  - [X2.end, Y2.start]
  - [Y1.end, A1.start]
  - [Y2.end, A2.start]

points:
  - {id: N103, toe: SB2.start, normal: S2.end, reverse: S3.end}
  - {id: N104, toe: SB2.end, normal: SA2.start, reverse: SX.start}
  - {id: N105, toe: SA1.start, normal: S1.end, reverse: SX.end}
  - {id: N106, toe: SA1.end, normal: M1.start, reverse: SY.start}
  - {id: N107, toe: M2.start, normal: SA2.end, reverse: SY.end}
  - {id: 201, toe: A2.end, normal: HA2.start, reverse: HX.start}
  - {id: 202, toe: HA1.start, normal: A1.end, reverse: HX.end}
  - {id: 203, toe: HA1.end, normal: H1.start, reverse: HY.start}
  - {id: 204, toe: H2.start, normal: HA2.end, reverse: HY.end}

markers:
  - {id: Br-010, at: S1+500, facing: up}
  - {id: Br-012, at: S2+500, facing: up}
  - {id: Br-014, at: S3+500, facing: up}
  - {id: Br-101, at: M1+300, facing: down}
  - {id: Br-301, at: M2+200, facing: down}
  - {id: Br-020, at: M1+1200, facing: up}
  - {id: Br-022, at: M2+1100, facing: up}
  - {id: Br-013, at: M1+1700, facing: down}
  - {id: Br-015, at: M2+1600, facing: down}
  - {id: Ar-I1, at: A1+2850, facing: up}
  - {id: Ar-I2, at: A2+2850, facing: up}
  - {id: Ar-U1, at: H1+200, facing: down}
  - {id: Ar-U2, at: H2+100, facing: down}

stations:
  - {id: Brabrand}
  - {id: Aarhus, name: Aarhus H}

platforms:
  - {station: Brabrand, id: 1, from: S1+100, to: S1+480}
  - {station: Brabrand, id: 2, from: S2+100, to: S2+480}
  - {station: Brabrand, id: 3, from: S3+100, to: S3+480}
  - {station: Aarhus, id: 1, from: H1+220, to: H1+550}
  - {station: Aarhus, id: 2, from: H2+120, to: H2+450}
