#                     Bb-001 ->    /-- track 1 ------- Bb-017 -|--\
# Fasterholt -- ETCS ------- N101 <                               > 02 ------- signals -- Thyregod
#                     <- Bb-048    \--|- Bb-044 ----- track 2 ----/    <- I-21
format: 1
name: Brande
note: >-
  Schematic. From supplement 811-2022 come the two system boundaries (km 65.2 in track 2 and km 65.5 in track 1), the points
  and their owners, I-21 and the ETCS markers Bb-001, Bb-017, Bb-044, Bb-048 and Ft-002. Its drawing is missing, so all else is
  assumed, and the line to each side is shortened. Bb-017 also stands for the exit signal from track 1.
defaults: {rulebook: ssb811, signalling: etcs, speed: 100}

tracks:
  - {id: FT, length: 400, km: 59.6, speed: 60, wired: false}
  - {id: F, length: 4700, km: 60.0, wired: false}
  - {id: FB, length: 300, km: 64.7, zone: Brande, speed: 60, wired: false}
  - {id: 1W, length: 500, km: 65.0, zone: Brande, number: 1, speed: 60, direction: up, reversible: true, wired: false}
  - {id: 2W, length: 200, km: 65.0, zone: Brande, number: 2, speed: 60, direction: down, reversible: true, wired: false}
  - {id: 1E, length: 200, km: 65.5, zone: Brande, number: 1, speed: 60, direction: up, reversible: true, wired: false, signalling: lineside, centre: station_master}
  - {id: 2E, length: 500, km: 65.2, zone: Brande, number: 2, speed: 60, direction: down, reversible: true, wired: false, signalling: lineside, centre: station_master}
  - {id: TB, length: 300, km: 65.7, zone: Brande, speed: 60, wired: false, signalling: lineside, centre: station_master}
  - {id: T, length: 4700, km: 66.0, wired: false, signalling: lineside, centre: station_master}
  - {id: TY, length: 400, km: 70.7, speed: 60, wired: false, signalling: lineside, centre: station_master}

joins:
  - [FT.end, F.start]
  - [F.end, FB.start]
  - [1W.end, 1E.start]
  - [2W.end, 2E.start]
  - [TB.end, T.start]
  - [T.end, TY.start]

points:
  - {id: N101, toe: FB.end, normal: 1W.start, reverse: 2W.start}
  - {id: "02", toe: TB.start, normal: 2E.end, reverse: 1E.end}

markers:
  - {id: Ft-001, at: FT+320, facing: up}
  - {id: Ft-002, at: F+200, facing: down}
  - {id: Bb-001, at: F+4700, facing: up}
  - {id: Bb-048, at: FB+100, facing: down}
  - {id: Bb-017, at: 1W+500, facing: up, centre: station_master, unlinked: true}
  - {id: Bb-042, at: 1W+100, facing: down}
  - {id: Bb-044, at: 2E+0, facing: down, centre: signaller, unlinked: true}
  - {id: U-2, at: 2E+420, facing: up}
  - {id: I-21, at: T+0, facing: down}
  - {id: Ty-I, at: T+4500, facing: up}
  - {id: Ty-U, at: TY+80, facing: down}

platforms:
  - {station: Fasterholt, from: FT+100, to: FT+300}
  - {station: Brande, id: 1, from: 1W+290, to: 1W+480}
  - {station: Brande, id: 2, from: 2E+20, to: 2E+210}
  - {station: Thyregod, from: TY+100, to: TY+300}
