format: 1
rules:
  - id: LI Vestby.1
    kind: local_instruction
    text: The bridge is weak.
    between: [W+1000, W+1200]
    speed: 36
  - id: SSB 12/2023
    kind: ssb
    from: 2023-06-01
    until: 2023-06-30
    stations: [Vestby]
    waives: ORS Def.792
  - id: Operator 7
    kind: operator
    tracks: [W]
    tightens: ORS Def.389
    forbids: [confirm_rm40]
