# A sketch: docs/reference/layouts.md explains the keys.
format: 1
name: Tram line
note: >-
  Invented, for exercises and tests. A single line with signals, a double street track, and a double line with signals.
defaults: {rulebook: tsf, signalling: lineside}
platform_length: 80

lines:
  - id: HED
    name: Hedebanen
    single: true
    speed: 100
    end: 5.0
    stations:
      - {id: HE, km: 0.0, name: Hedeby, has: [terminus]}
      - {id: MO, km: 1.0, name: Mosen}
      - {id: KR, km: 2.5, name: Krydsby, has: [loops, siding]}
    roads:
      - {id: Ovk1, km: 1.7}
      - {id: Ovk2, km: 3.8, protection: full_barriers, busy: true}

  - id: GAD
    name: Bygaden
    continues: HED
    signalling: sight
    street: true
    speed: 50
    end: 7.0
    stations:
      - {id: PO, km: 5.4, name: Porten}
      - {id: TO, km: 6.0, name: Torvet, has: [crossover]}
      - {id: HA, km: 6.7, name: Havnen}
    roads:
      - {id: Gade1, km: 5.7, protection: street_signals}

  - id: KYS
    name: Kystbanen
    continues: GAD
    speed: 80
    stations:
      - {id: SK, km: 7.6, name: Skoven, has: [crossover]}
      - {id: ST, km: 9.6, name: Stranden, has: [terminus]}
    roads:
      - {id: Ovk3, km: 7.68}
