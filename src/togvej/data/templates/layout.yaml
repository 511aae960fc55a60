# yaml-language-server: $schema=layout.schema.json
#
# An invented single line with a passing loop. Lengths are in metres, and speeds in km/h.
#
#                          ,---- L ----.
#   Vestby ---- W ---- P1 ------ M ------ P2 ---- E ---- Østby
#                             Midtby
#
# Check it:   togvej layout layout.yaml --routes
# Draw it:    togvej export layout.yaml -o layout.svg
format: 1
name: My line

# ors is the S-bane's rulebook, and cbtc its moving block. A track may have its own speed.
defaults: {rulebook: ors, signalling: cbtc, speed: 72}

# Each track has a start and an end. One that is joined to nothing is a buffer stop.
tracks:
  - {id: W, length: 3000}
  - {id: M, length: 400}
  - {id: L, length: 400}
  - {id: E, length: 3000}

# Points join three track ends. To join two, write   joins: [[A.end, B.start]]
points:
  - {id: P1, toe: W.end, normal: M.start, reverse: L.start, reverse_speed: 40}
  - {id: P2, toe: E.start, normal: M.end, reverse: L.end, reverse_speed: 40}

# Where a movement authority may end. A position is TRACK+metres, and up is toward the track's end.
# Routes, overlaps and flank protection are derived from these.
markers:
  - {id: V-1, at: W+400, facing: up}
  - {id: M-1, at: W+2900, facing: up}
  - {id: M-3, at: M+340, facing: up}
  - {id: M-5, at: L+340, facing: up}
  - {id: Ø-2, at: E+2600, facing: down}
  - {id: M-2, at: E+100, facing: down}
  - {id: M-4, at: M+60, facing: down}
  - {id: M-6, at: L+60, facing: down}

# A train stops with its front at the far end.
platforms:
  - {station: Vestby, from: W+100, to: W+300}
  - {station: Midtby, from: M+100, to: M+300}
  - {station: Midtby, from: L+100, to: L+300}
  - {station: Østby, from: E+2700, to: E+2900}
