#                      /---- Randers 001
# Langå ---- N101 ---- N102 ---- Randers ---- Randers 003
#               \---- Randers 002
format: 1
name: Randers
note: >-
  Schematic. The local instruction names the shunting areas Randers 001 and Randers 003. Everything else is assumed,
  Randers 002 too, which is here to show the general shunting speed beside the local one.
defaults: {rulebook: li, signalling: etcs, speed: 100}

tracks:
  - {id: S, length: 1500, km: 0.0}
  - {id: SA, length: 200, km: 1.5, speed: 60}
  - {id: R, length: 600, km: 1.7, speed: 60}
  - {id: A1, length: 150, km: 1.7, speed: 40}
  - {id: A2, length: 150, km: 1.5, speed: 40}
  - {id: Y1, length: 600, km: 1.85, speed: 40, shunting_area: Randers 001}
  - {id: Y2, length: 600, km: 1.65, speed: 40, shunting_area: Randers 002}
  - {id: Y3, length: 600, km: 2.3, speed: 40, shunting_area: Randers 003}

joins:
  - [A1.end, Y1.start]
  - [A2.end, Y2.start]
  - [R.end, Y3.start]

points:
  - {id: N101, toe: S.end, normal: SA.start, reverse: A2.start}
  - {id: N102, toe: SA.end, normal: R.start, reverse: A1.start}

markers:
  - {id: Rd-002, at: S+420, facing: up}
  - {id: Rd-004, at: S+1400, facing: up}
  - {id: Rd-006, at: R+500, facing: up}
  - {id: Rd-001, at: S+1300, facing: down}
  - {id: Rd-003, at: R+100, facing: down}
  - {id: Rd-011, at: Y1+20, facing: down}
  - {id: Rd-021, at: Y2+20, facing: down}
  - {id: Rd-031, at: Y3+20, facing: down}

stations:
  - {id: Langå}
  - {id: Randers}
  - {id: Rd001, name: Randers 001, passengers: false}
  - {id: Rd002, name: Randers 002, passengers: false}
  - {id: Rd003, name: Randers 003, passengers: false}

platforms:
  - {station: Langå, from: S+100, to: S+400}
  - {station: Randers, from: R+120, to: R+480}
  - {station: Rd001, from: Y1+100, to: Y1+550}
  - {station: Rd002, from: Y2+100, to: Y2+550}
  - {station: Rd003, from: Y3+300, to: Y3+550}
