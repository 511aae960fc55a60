# Vestby ---- Midtby (main road M, loop L) ---- Østby
format: 1
name: Crossing station
note: An invented single line with one passing loop, for learning and for tests.
defaults: {rulebook: ors, signalling: cbtc, speed: 72}
tracks:
  - {id: W, length: 3000, km: 0}
  - {id: M, length: 400, km: 3}
  - {id: L, length: 400, km: 3}
  - {id: E, length: 3000, km: 3.4}
points:
  - {id: P1, toe: W.end, normal: M.start, reverse: L.start, reverse_speed: 36}
  - {id: P2, toe: E.start, normal: M.end, reverse: L.end, reverse_speed: 36}
markers:
  - {id: V-1, at: W+400, facing: up}
  - {id: V-3, at: W+1500, facing: up}
  - {id: M-1, at: W+2900, facing: up}
  - {id: M-3, at: M+340, facing: up}
  - {id: M-5, at: L+340, facing: up}
  - {id: Ø-1, at: E+1500, facing: up}
  - {id: Ø-2, at: E+2600, facing: down}
  - {id: M-2, at: E+100, facing: down}
  - {id: M-4, at: M+60, facing: down}
  - {id: M-6, at: L+60, facing: down}
  - {id: V-2, at: W+1400, facing: down}
platforms:
  - {station: Vestby, from: W+100, to: W+300}
  - {station: Midtby, from: M+100, to: M+300}
  - {station: Midtby, from: L+100, to: L+300}
  - {station: Østby, from: E+2700, to: E+2900}
