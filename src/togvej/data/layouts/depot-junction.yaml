# main line | Vestby ---- Midtby (main road M, loop L) --+-- Østby
#                                                         \-- Depot (Y1), and Grusgrav (Y2, with no wire)
format: 1
name: Depot junction
note: An invented single line with a loop, a shunting area and a link to the main line, for learning and for tests.
defaults: {rulebook: ors, signalling: cbtc, speed: 90}
tracks:
  - {id: B, length: 400, km: 0, speed: 40}
  - {id: W, length: 3000, km: 0.4}
  - {id: M, length: 400, km: 3.4}
  - {id: L, length: 400, km: 3.4}
  - {id: J, length: 600, km: 3.8}
  - {id: E, length: 2400, km: 4.4}
  - {id: D, length: 300, speed: 40}
  - {id: Y, length: 200, speed: 25, shunting_area: Depot}
  - {id: Y1, length: 300, speed: 25, shunting_area: Depot}
  - {id: Y2, length: 300, speed: 25, shunting_area: Depot, wired: false}
joins:
  - [B.end, W.start]
  - [D.end, Y.start]
points:
  - {id: P1, toe: W.end, normal: M.start, reverse: L.start, reverse_speed: 40}
  - {id: P2, toe: J.start, normal: M.end, reverse: L.end, reverse_speed: 40}
  - {id: P3, toe: J.end, normal: E.start, reverse: D.start, reverse_speed: 40}
  - {id: P4, toe: Y.end, normal: Y1.start, reverse: Y2.start}
borders:
  - {id: Fjernbanen, track: B}
traction:
  - {id: Vest, tracks: [B, W]}
  - {id: Midt, tracks: [M]}
  - {id: Sløjfe, tracks: [L]}
  - {id: Øst, tracks: [J, E]}
  - {id: Depot, tracks: [D, Y, Y1]}
markers:
  - {id: V-1, at: W+400, facing: up}
  - {id: V-3, at: W+1500, facing: up}
  - {id: M-1, at: W+2900, facing: up}
  - {id: M-3, at: M+340, facing: up}
  - {id: M-5, at: L+340, facing: up}
  - {id: D-1, at: J+500, facing: up}
  - {id: Ø-1, at: E+1000, facing: up}
  - {id: Ø-2, at: E+2000, facing: down}
  - {id: D-2, at: E+100, facing: down}
  - {id: D-4, at: Y+0, facing: down}
  - {id: M-2, at: J+100, facing: down}
  - {id: M-4, at: M+60, facing: down}
  - {id: M-6, at: L+60, facing: down}
  - {id: V-2, at: W+1400, facing: down}
  - {id: V-4, at: W+60, facing: down}
stations:
  - {id: Fjernbanen, passengers: false}
  - {id: Depot, passengers: false}
  - {id: Grusgrav, passengers: false}
platforms:
  - {station: Fjernbanen, from: B+100, to: B+300}
  - {station: Vestby, from: W+100, to: W+300}
  - {station: Midtby, from: M+100, to: M+300}
  - {station: Midtby, from: L+100, to: L+300}
  - {station: Østby, from: E+2100, to: E+2300}
  - {station: Depot, from: Y1+50, to: Y1+250}
  - {station: Grusgrav, from: Y2+50, to: Y2+250}
