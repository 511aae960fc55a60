# Aalborg ---- | yard ---- 107 ---- the line to the harbour, with ten level crossings ---- harbour
#                siding ---/                                  | is where the shunting area Aalborg 001 begins
format: 1
name: Aalborg
note: >-
  Schematic. The ten level crossings, with their kilometres and their protection, and points 107 are from the local instruction.
  The station, the yard, the harbour and where they lie are assumed.
defaults: {rulebook: li, signalling: etcs, speed: 40}

tracks:
  - {id: S, length: 900, km: 2.2, wired: false}
  - {id: Y, length: 600, km: 3.1, wired: false, shunting_area: Aalborg 001}
  - {id: Y2, length: 400, km: 3.3, wired: false, shunting_area: Aalborg 001}
  - {id: HB, length: 12000, km: 3.7, wired: false, shunting_area: Aalborg 001, zone: harbour line}
  - {id: H, length: 600, km: 15.7, wired: false, shunting_area: Aalborg 001, zone: harbour}

joins:
  - [S.end, Y.start]
  - [HB.end, H.start]

points:
  - {id: 107, toe: HB.start, normal: Y.end, reverse: Y2.end}

markers:
  - {id: Ab-102, at: S+520, facing: up}
  - {id: Ab-101, at: Y+20, facing: down}

stations:
  - {id: Aalborg}
  - {id: Godsbanen, passengers: false}
  - {id: Havnen, passengers: false}

platforms:
  - {station: Aalborg, from: S+100, to: S+500}
  - {station: Godsbanen, id: 1, from: Y+100, to: Y+500}
  - {station: Godsbanen, id: 2, from: Y2+30, to: Y2+300}
  - {station: Havnen, from: H+100, to: H+500}

roads:
  - {id: Borger Alle, at: [HB+300], protection: signs}
  - {id: 5, at: [HB+700], track_circuits: true}
  - {id: 6, at: [HB+1100], track_circuits: true}
  - {id: Lundegårde, at: [HB+2900], protection: signs}
  - {id: 21, at: [HB+5200], track_circuits: true}
  - {id: 23, at: [HB+5800], track_circuits: true}
  - {id: 30, at: [HB+7900], track_circuits: true}
  - {id: 32, at: [HB+8200], track_circuits: true}
  - {id: 33, at: [HB+8500], track_circuits: true}
  - {id: Rørdalsvej, at: [HB+11700], protection: warning_lights}
