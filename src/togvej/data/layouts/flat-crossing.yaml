# The line from Vestby to Østby crosses the line from Nordby to Sydby on the level.
format: 1
name: Flat crossing
note: Invented, with little room beyond its markers, to show what the conditions on a written order are for.
defaults: {rulebook: ors, signalling: cbtc, speed: 72}
tracks:
  - {id: W, length: 1000}
  - {id: E, length: 2000}
  - {id: N, length: 1000}
  - {id: S, length: 1000}
diamonds:
  - {id: X, a: [W.end, E.start], b: [N.end, S.start]}
markers:
  - {id: V-1, at: W+975, facing: up}
  - {id: Ø-1, at: E+600, facing: up, overlap: 0}
  - {id: Ø-2, at: E+600, facing: down, overlap: 0}
  - {id: N-1, at: N+900, facing: up}
  - {id: S-1, at: S+400, facing: up}
platforms:
  - {station: Vestby, from: W+650, to: W+850}
  - {station: Midtby, from: E+610, to: E+810}
  - {station: Østby, from: E+1700, to: E+1900}
  - {station: Nordby, from: N+100, to: N+300}
  - {station: Sydby, from: S+700, to: S+900}
