# Brabrand ----- main line ---- N101 --------------------------------- Aarhus
#                                  \---- track 100 ---- N104 --- tail track
#                                          track 101 ----/
format: 1
name: Aarhus Logistikparken
note: >-
  Schematic. The local instruction says that the tail track is the east end of track 100, behind points N104. Its drawing
  is unreadable in the scan, so all else is assumed.
defaults: {rulebook: li, signalling: etcs, speed: 100}

tracks:
  - {id: W, length: 1500, km: 115.1}
  - {id: E, length: 2000, km: 116.6}
  - {id: IN, length: 200, km: 116.6, speed: 40}
  - {id: 100, length: 700, km: 116.8, speed: 40, shunting_area: Aarhus Logistikparken 001}
  - {id: 101, length: 500, km: 117.0, speed: 40, shunting_area: Aarhus Logistikparken 001}
  - {id: 100H, length: 300, km: 117.5, speed: 40, shunting_area: Aarhus Logistikparken 001, zone: tail track}

joins:
  - [IN.end, 100.start]

points:
  - {id: N101, toe: W.end, normal: E.start, reverse: IN.start}
  - {id: N104, toe: 100H.start, normal: 100.end, reverse: 101.end}

markers:
  - {id: Arl-002, at: W+420, facing: up}
  - {id: Arl-004, at: W+1400, facing: up}
  - {id: Arl-003, at: W+1300, facing: down}
  - {id: Arl-021, at: E+150, facing: down}
  - {id: Arl-023, at: 100+20, facing: down}
  - {id: Arl-027, at: E+1580, facing: down}

stations:
  - {id: Brabrand}
  - {id: Aarhus}
  - {id: Spor100, name: Logistikparken spor 100, passengers: false}
  - {id: Spor101, name: Logistikparken spor 101, passengers: false}
  - {id: Sporhale, passengers: false}

platforms:
  - {station: Brabrand, from: W+100, to: W+400}
  - {station: Aarhus, from: E+1600, to: E+1900}
  - {station: Spor100, from: 100+100, to: 100+600}
  - {station: Spor101, from: 101+50, to: 101+400}
  - {station: Sporhale, from: 100H+40, to: 100H+280}
