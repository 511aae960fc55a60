# Kastrup ==X==[ tunnel ]==|== Peberholm ==X==[ bridge ]==X== Lernacken        | is the system border, km 18.2
# Up is toward Sweden. Trains keep to track 1 that way and track 2 the other, and both are signalled both ways.
format: 1
name: The Øresund link
note: >-
  Schematic. From TF come the border at km 18.2, the end of the link at km 29.0, the numbers of points 11 and 12 and of
  signals PU 111, PU 121, 22, 52, 141 and 271, and the two blocks in each tunnel track. All else is assumed: other
  signals, lengths, speeds, which number lies in which track, and level track. Lernacken stands for Hyllie and Svågertorp too.
defaults: {rulebook: tf, signalling: lineside, speed: 160, centre: dispatcher}

tracks:
  - {id: K1, length: 1200, km: 11.2, speed: 80, number: 1, centre: station_master, direction: up, reversible: true, current: 25 kV}
  - {id: KA1, length: 100, km: 12.4, speed: 80, number: 1, centre: station_master, direction: up, reversible: true, current: 25 kV}
  - {id: KB1, length: 300, km: 12.5, speed: 80, number: 1, centre: station_master, direction: up, reversible: true, current: 25 kV}
  - {id: K2, length: 1100, km: 11.2, speed: 80, number: 2, centre: station_master, direction: down, reversible: true, current: 25 kV}
  - {id: KA2, length: 300, km: 12.3, speed: 80, number: 2, centre: station_master, direction: down, reversible: true, current: 25 kV}
  - {id: KB2, length: 200, km: 12.6, speed: 80, number: 2, centre: station_master, direction: down, reversible: true, current: 25 kV}
  - {id: KX, length: 100, km: 12.3, speed: 80, centre: station_master, current: 25 kV}
  - {id: KY, length: 100, km: 12.5, speed: 80, centre: station_master, current: 25 kV}
  - {id: T1, length: 5400, km: 12.8, zone: tunnel, number: 1, centre: station_master, direction: up, reversible: true, current: 25 kV}
  - {id: T2, length: 5400, km: 12.8, zone: tunnel, number: 2, centre: station_master, direction: down, reversible: true, current: 25 kV}
  - {id: P1, length: 1500, km: 18.2, zone: Peberholm, number: 1, direction: up, reversible: true, current: 25 kV}
  - {id: PA1, length: 100, km: 19.7, zone: Peberholm, number: 1, direction: up, reversible: true, current: 25 kV}
  - {id: PB1, length: 400, km: 19.8, zone: Peberholm, number: 1, direction: up, reversible: true, current: 25 kV}
  - {id: P2, length: 1400, km: 18.2, zone: Peberholm, number: 2, direction: down, reversible: true, current: 25 kV}
  - {id: PA2, length: 300, km: 19.6, zone: Peberholm, number: 2, direction: down, reversible: true, current: 25 kV}
  - {id: PB2, length: 300, km: 19.9, zone: Peberholm, number: 2, direction: down, reversible: true, current: 25 kV}
  - {id: PX, length: 100, km: 19.6, zone: Peberholm, current: 25 kV}
  - {id: PY, length: 100, km: 19.8, zone: Peberholm, current: 25 kV}
  - {id: B1, length: 8800, km: 20.2, zone: bridge, number: 1, direction: up, reversible: true, current: 25 kV}
  - {id: B2, length: 8800, km: 20.2, zone: bridge, number: 2, direction: down, reversible: true, current: 25 kV}
  - {id: N1, length: 400, km: 29.0, number: 1, direction: up, reversible: true, current: 15 kV}
  - {id: LA1, length: 100, km: 29.4, number: 1, direction: up, reversible: true, current: 15 kV}
  - {id: L1, length: 1200, km: 29.5, number: 1, direction: up, reversible: true, current: 15 kV}
  - {id: N2, length: 300, km: 29.0, number: 2, direction: down, reversible: true, current: 15 kV}
  - {id: LA2, length: 300, km: 29.3, number: 2, direction: down, reversible: true, current: 15 kV}
  - {id: L2, length: 1100, km: 29.6, number: 2, direction: down, reversible: true, current: 15 kV}
  - {id: LX, length: 100, km: 29.3, current: 15 kV}
  - {id: LY, length: 100, km: 29.5, current: 15 kV}

joins:
  - [KB1.end, T1.start]
  - [KB2.end, T2.start]
  - [T1.end, P1.start]
  - [T2.end, P2.start]
  - [PB1.end, B1.start]
  - [PB2.end, B2.start]
  - [B1.end, N1.start]
  - [B2.end, N2.start]

points:
  - {id: 10a, toe: K2.end, normal: KA2.start, reverse: KX.start, reverse_speed: 60}
  - {id: 10b, toe: KA1.start, normal: K1.end, reverse: KX.end, reverse_speed: 60}
  - {id: 11, toe: KA1.end, normal: KB1.start, reverse: KY.start, reverse_speed: 60}
  - {id: 12, toe: KB2.start, normal: KA2.end, reverse: KY.end, reverse_speed: 60}
  - {id: 401, toe: P2.end, normal: PA2.start, reverse: PX.start, reverse_speed: 80}
  - {id: 402, toe: PA1.start, normal: P1.end, reverse: PX.end, reverse_speed: 80}
  - {id: 403, toe: PA1.end, normal: PB1.start, reverse: PY.start, reverse_speed: 80}
  - {id: 404, toe: PB2.start, normal: PA2.end, reverse: PY.end, reverse_speed: 80}
  - {id: 501, toe: N2.end, normal: LA2.start, reverse: LX.start, reverse_speed: 80}
  - {id: 502, toe: LA1.start, normal: N1.end, reverse: LX.end, reverse_speed: 80}
  - {id: 503, toe: LA1.end, normal: L1.start, reverse: LY.start, reverse_speed: 80}
  - {id: 504, toe: L2.start, normal: LA2.end, reverse: LY.end, reverse_speed: 80}

markers:
  - {id: PU111, at: K1+1000, facing: up}
  - {id: PU121, at: K2+1000, facing: up}
  - {id: I-1, at: T1+0, facing: down}
  - {id: I-2, at: T2+0, facing: down}
  - {id: AM1156, at: T1+2800, facing: up, station: Kastrup}
  - {id: AM2156, at: T2+2800, facing: up, station: Kastrup}
  - {id: AM1154, at: T1+2600, facing: down, station: Kastrup}
  - {id: AM2154, at: T2+2600, facing: down, station: Kastrup}
  - {id: 52, at: T1+5400, facing: up, centre: dispatcher}
  - {id: 22, at: T2+5400, facing: up, centre: dispatcher}
  - {id: 141, at: P1+300, facing: down}
  - {id: 271, at: P2+300, facing: down}
  - {id: 142, at: P1+1300, facing: up}
  - {id: 272, at: P2+1300, facing: up}
  - {id: 51, at: B1+0, facing: down}
  - {id: 21, at: B2+0, facing: down}
  - {id: L112, at: B1+3000, facing: up}
  - {id: L212, at: B2+3000, facing: up}
  - {id: L111, at: B1+2800, facing: down}
  - {id: L211, at: B2+2800, facing: down}
  - {id: L114, at: B1+6000, facing: up}
  - {id: L214, at: B2+6000, facing: up}
  - {id: L113, at: B1+5800, facing: down}
  - {id: L213, at: B2+5800, facing: down}
  - {id: Lnk12, at: B1+8800, facing: up}
  - {id: Lnk22, at: B2+8800, facing: up}
  - {id: Lnk11, at: L1+200, facing: down}
  - {id: Lnk21, at: L2+100, facing: down}

stations:
  - {id: Kastrup, name: Københavns Lufthavn Kastrup}
  - {id: Peberholm, passengers: false}
  - {id: Lernacken}

platforms:
  - {station: Kastrup, id: 1, from: K1+100, to: K1+980}
  - {station: Kastrup, id: 2, from: K2+100, to: K2+980}
  - {station: Peberholm, id: 1, from: P1+320, to: P1+1280}
  - {station: Peberholm, id: 2, from: P2+320, to: P2+1280}
  - {station: Lernacken, id: 1, from: L1+220, to: L1+1100}
  - {station: Lernacken, id: 2, from: L2+120, to: L2+1000}

traction:
  - {id: Kastrup, tracks: [K1, KA1, KB1, K2, KA2, KB2, KX, KY]}
  - {id: Tunnel-1, tracks: [T1]}
  - {id: Tunnel-2, tracks: [T2]}
  - {id: Peberholm, tracks: [P1, PA1, PB1, P2, PA2, PB2, PX, PY]}
  - {id: Bro-1, tracks: [B1]}
  - {id: Bro-2, tracks: [B2]}
  - {id: Lernacken, tracks: [N1, LA1, L1, N2, LA2, L2, LX, LY]}
