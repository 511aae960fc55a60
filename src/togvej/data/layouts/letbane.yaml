# A sketch: docs/reference/layouts.md explains the keys, and docs/reference/bundled.md lists the sources.
format: 1
name: Aarhus Letbane
note: >-
  Schematic. The stops, their kilometres and the line speeds toward Odder and Grenaa are published; most crossing
  loops are inferred from older diagrams. Track detail is not public: all points, signals, sidings, level crossings
  and street signals are invented, and so are the stop codes. Compiled from Wikipedia and danskejernbaner.dk.
defaults: {rulebook: tsf, signalling: lineside}
platform_length: 80  # two Tangos are 78.4 m

lines:
  - id: IND
    name: Den indre strækning
    signalling: sight
    street: true
    start: 0.45
    end: 9.8
    speed: 50  # assumed
    speed_changes: [{km: 5.0, speed: 70}]  # assumed
    stations:
      - {id: DOK, km: 0.8, name: Dokk1}
      - {id: SKB, km: 1.2, name: Skolebakken}
      - {id: NØP, km: 1.8, name: Nørreport}
      - {id: UNP, km: 2.5, name: Universitetsparken}
      - {id: AU, km: 3.0, name: Aarhus Universitet}
      - {id: STP, km: 3.3, name: Stjernepladsen}
      - {id: STG, km: 3.8, name: Stockholmsgade}
      - {id: VAT, km: 4.3, name: Vandtårnet}
      - {id: NEA, km: 4.8, name: Nehrus Allé, has: [crossover]}
      - {id: OPA, km: 5.7, name: Olof Palmes Allé}
      - {id: AUH, km: 6.3, name: Universitetshospitalet}
      - {id: GSK, km: 7.1, name: Gl. Skejby}
      - {id: HUM, km: 7.8, name: Humlehuse}
      - {id: KLH, km: 8.8, name: Klokhøjen}
      - {id: LIB, km: 9.3, name: Lisbjerg Bygade}
    roads:
      - {id: Gade1, km: 1.0, protection: street_signals}
      - {id: Gade2, km: 2.1, protection: street_signals}
      - {id: Gade3, km: 2.75, protection: street_signals}
      - {id: Gade4, km: 3.55, protection: street_signals}
      - {id: Gade5, km: 4.05, protection: street_signals}
      - {id: Gade6, km: 5.25, protection: street_signals}
      - {id: Gade7, km: 6.0, protection: street_signals}
      - {id: Gade8, km: 6.7, protection: street_signals}

  - id: AAR
    name: Odderbanen
    backs_onto: IND
    signalling: sight
    end: 0.35
    speed: 40  # assumed
    stations:
      - {id: AH, km: 0.0, name: Aarhus H, has: [bay]}

  - id: ODD
    name: Odderbanen
    continues: AAR
    single: true
    speed: 75
    stations:
      - {id: KOV, km: 3.0, name: Kongsvang}
      - {id: VIB, km: 4.6, name: Viby J, has: [loops]}
      - {id: ROH, km: 5.7, name: Rosenhøj}
      - {id: ØLV, km: 6.6, name: Øllegårdsvej}
      - {id: GCV, km: 7.2, name: Gunnar Clausens Vej}
      - {id: TRB, km: 9.1, name: Tranbjerg, has: [loops]}
      - {id: NØV, km: 10.2, name: Nørrevænget}
      - {id: MØP, km: 12.5, name: Mølleparken}
      - {id: MÅ, km: 13.2, name: Mårslet, has: [loops]}
      - {id: VHB, km: 14.2, name: Vilhelmsborg}
      - {id: BED, km: 15.8, name: Beder}
      - {id: MAL, km: 18.1, name: Malling, has: [loops, siding]}
      - {id: ASS, km: 22.2, name: Assedrup, has: [loops]}
      - {id: RUH, km: 25.2, name: Rude Havvej}
      - {id: OD, km: 26.5, name: Odder, has: [terminus]}
    roads:
      - {id: Ovk1, km: 5.2, protection: full_barriers, busy: true}
      - {id: Ovk2, km: 6.9}
      - {id: Ovk3, km: 9.6}
      - {id: Ovk4, km: 12.85}
      - {id: Ovk5, km: 15.3}
      - {id: Ovk6, km: 19.4}
      - {id: Ovk7, km: 23.5}
      - {id: Ovk8, km: 25.8, protection: full_barriers, busy: true}

  - id: LSJ
    name: Lisbjergskolen
    leaves: {line: IND, km: 9.42}
    signalling: sight
    end: 9.55
    speed: 40  # assumed
    stations: []

  - id: LSK
    name: Lisbjergskolen
    continues: LSJ
    single: true
    signalling: sight
    speed: 40  # assumed
    stations:
      - {id: LIS, km: 9.85, name: Lisbjergskolen, has: [terminus]}

  - id: LYS
    name: Lisbjerg-Lystrup
    continues: IND
    end: 14.45
    speed: 80  # assumed
    stations:
      - {id: LIT, km: 10.1, name: Lisbjerg-Terp}
      - {id: NYE, km: 12.0, name: Nye}
      - {id: LP, km: 14.2, name: Lystrup, has: [crossover]}
    roads:
      - {id: Ovk9, km: 11.2}
      - {id: Ovk10, km: 13.1}

  - id: ØST
    name: Grenaabanen
    leaves: {line: IND, km: 1.5}
    signalling: sight
    street: true
    end: 2.2
    speed: 70
    stations:
      - {id: ØBT, km: 1.9, name: Østbanetorvet}

  - id: GRE
    name: Grenaabanen
    continues: ØST
    single: true
    speed: 100
    speed_changes: [{km: 40.1, speed: 75}]
    stations:
      - {id: RIS, km: 4.7, name: Risskov Strandpark}
      - {id: VSA, km: 5.9, name: Vestre Strandallé, has: [loops]}
      - {id: TOV, km: 7.2, name: Torsøvej, has: [loops]}
      - {id: LP, km: 11.7, name: Lystrup, has: [loops]}
      - {id: HJO, km: 14.6, name: Hjortshøj}
      - {id: SKØ, km: 17.4, name: Skødstrup, has: [loops]}
      - {id: LØG, km: 19.2, name: Løgten}
      - {id: HOS, km: 24.9, name: Hornslet, has: [loops, siding]}
      - {id: MØR, km: 30.7, name: Mørke}
      - {id: THO, km: 35.7, name: Thorsager}
      - {id: RY, km: 40.1, name: Ryomgård, has: [loops]}
      - {id: KOL, km: 46.1, name: Kolind}
      - {id: TRU, km: 58.3, name: Trustrup, has: [loops]}
      - {id: HES, km: 66.1, name: Hessel}
      - {id: GR, km: 68.9, name: Grenaa, has: [terminus]}
    roads:
      - {id: Ovk11, km: 3.6}
      - {id: Ovk12, km: 6.55, protection: full_barriers, busy: true}
      - {id: Ovk13, km: 9.5}
      - {id: Ovk14, km: 14.1}
      - {id: Ovk15, km: 18.4}
      - {id: Ovk16, km: 22.0}
      - {id: Ovk17, km: 28.0}
      - {id: Ovk18, km: 33.2}
      - {id: Ovk19, km: 38.4}
      - {id: Ovk20, km: 45.5}
      - {id: Ovk21, km: 52.0}
      - {id: Ovk22, km: 62.0}
      - {id: Ovk23, km: 67.6, protection: full_barriers, busy: true}

  - id: LYF
    name: Lisbjerg-Lystrup
    continues: LYS
    single: true
    end: 14.7
    joins: {line: GRE, km: 12.2}
    speed: 40  # assumed
    stations: []
