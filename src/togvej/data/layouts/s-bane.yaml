# A sketch: docs/reference/layouts.md explains the keys, and docs/reference/bundled.md lists the sources.
format: 1
name: S-bane
note: >-
  Schematic. The stations, their order and most line speeds are published, and so are some of the kilometres; the rest
  are estimates, good to about 0.5 km. Track detail is not public: all points, markers, platform tracks and the depot
  are invented to suit the service. Kilometres and speeds are compiled from Wikipedia, danskejernbaner.dk and evp.dk,
  with coordinates from Wikidata; stop ids are Rejseplanen's.
defaults: {rulebook: ors, signalling: cbtc}
gtfs_route_types: [109]
platform_length: 180  # two Litra SA units are 168 m
terminus_approach: [{metres: 1000, speed: 60}, {metres: 500, speed: 40}]  # assumed

lines:
  - id: BOU
    name: Boulevardbanen
    start: -0.3
    end: 8.1
    speed: 80
    speed_changes: [{km: 3.1, speed: 90}]
    stations:
      - {id: KH, km: 0.0, name: København H, gtfs: "000008600626", has: [loops]}
      - {id: VPT, km: 0.5, name: Vesterport, gtfs: "000008600645"}
      - {id: KN, km: 1.5, name: Nørreport, gtfs: "000008600646"}
      - {id: KK, km: 3.1, name: Østerport, gtfs: "000008600650", has: [bay]}
      - {id: NHT, km: 4.5, name: Nordhavn, gtfs: "000008600653"}
      - {id: SAM, km: 5.8, name: Svanemøllen, gtfs: "000008600654", has: [loops]}
      - {id: HL, km: 7.8, name: Hellerup, gtfs: "000008600655", has: [loops]}

  - id: NOR
    name: Nordbanen
    continues: BOU
    speed: 100
    stations:
      - {id: BFT, km: 9.4, name: Bernstorffsvej, gtfs: "000008600672"}
      - {id: GJ, km: 10.9, name: Gentofte, gtfs: "000008600673"}
      - {id: JÆT, km: 12.5, name: Jægersborg, gtfs: "000008600674"}
      - {id: LY, km: 13.9, name: Lyngby, gtfs: "000008600675", has: [crossover]}
      - {id: SFT, km: 15.9, name: Sorgenfri, gtfs: "000008600636"}
      - {id: VIR, km: 17.7, name: Virum, gtfs: "000008600676"}
      - {id: HOT, km: 19.0, name: Holte, gtfs: "000008600677", has: [bay, turnback]}
      - {id: BI, km: 23.7, name: Birkerød, gtfs: "000008600678"}
      - {id: LI, km: 29.3, name: Allerød, gtfs: "000008600681", has: [crossover]}
      - {id: FVT, km: 34.7, name: Favrholm, gtfs: "000008600700"}
      - {id: HI, km: 36.5, name: Hillerød, gtfs: "000008600683", has: [terminus]}

  - id: KLA
    name: Klampenborgbanen
    leaves: {line: NOR, km: 8.3}
    speed: 100
    stations:
      - {id: CH, km: 10.3, name: Charlottenlund, gtfs: "000008600657"}
      - {id: OP, km: 11.6, name: Ordrup, gtfs: "000008600658"}
      - {id: KL, km: 13.3, name: Klampenborg, gtfs: "000008600659", has: [terminus]}

  - id: HSK
    name: Hareskovbanen
    leaves: {line: BOU, km: 6.3}
    speed: 100  # assumed
    stations:
      - {id: RYT, km: 7.4, name: Ryparken, gtfs: "000008600644"}
      - {id: EMT, km: 9.2, name: Emdrup, gtfs: "000008600688"}
      - {id: DYT, km: 10.5, name: Dyssegård, gtfs: "000008600780"}
      - {id: ANG, km: 11.7, name: Vangede, gtfs: "000008600689"}
      - {id: KET, km: 12.8, name: Kildebakke, gtfs: "000008600781"}
      - {id: BUD, km: 13.8, name: Buddinge, gtfs: "000008600690", has: [bay]}
      - {id: SGT, km: 15.5, name: Stengården, gtfs: "000008600691"}
      - {id: BAV, km: 16.9, name: Bagsværd, gtfs: "000008600692", has: [crossover]}
      - {id: SKT, km: 18.2, name: Skovbrynet, gtfs: "000008600693"}
      - {id: HAR, km: 20.0, name: Hareskov, gtfs: "000008600694"}
      - {id: VÆR, km: 23.4, name: Værløse, gtfs: "000008600695"}
      - {id: FM, km: 27.3, name: Farum, gtfs: "000008600696", has: [terminus]}

  - id: HTB
    name: Høje Taastrup-banen
    backs_onto: BOU
    speed: 80  # assumed, as is the change
    speed_changes: [{km: 3.9, speed: 120}]
    stations:
      - {id: DBT, km: 0.9, name: Dybbølsbro, gtfs: "000008600634"}
      - {id: CB, km: 2.5, name: Carlsberg, gtfs: "000008600631"}
      - {id: VAL, km: 3.9, name: Valby, gtfs: "000008600624"}
      - {id: DAH, km: 5.3, name: Danshøj, gtfs: "000008600742"}
      - {id: HIT, km: 6.5, name: Hvidovre, gtfs: "000008600600"}
      - {id: RDO, km: 7.4, name: Rødovre, gtfs: "000008600680"}
      - {id: BØT, km: 8.5, name: Brøndbyøster, gtfs: "000008600679"}
      - {id: GL, km: 11.2, name: Glostrup, gtfs: "000008600622", has: [crossover]}
      - {id: ALB, km: 14.1, name: Albertslund, gtfs: "000008600621"}
      - {id: TÅ, km: 17.4, name: Taastrup, gtfs: "000008600620"}
      - {id: HTÅ, km: 19.5, name: Høje Taastrup, gtfs: "000008600798", has: [bay, turnback]}
      - {id: DEP, km: 20.9, name: Høje Taastrup depot, has: [depot], roads: 6}

  - id: FRS
    name: Frederikssundbanen
    leaves: {line: HTB, km: 4.2}
    speed: 100  # assumed, as is the change
    speed_changes: [{km: 17.8, speed: 120}]
    stations:
      - {id: VAT, km: 4.7, name: Langgade, gtfs: "000008600701"}
      - {id: PBT, km: 5.9, name: Peter Bangs Vej, gtfs: "000008600702"}
      - {id: FL, km: 6.8, name: Flintholm, gtfs: "000008600736"}
      - {id: VAN, km: 7.3, name: Vanløse, gtfs: "000008600703"}
      - {id: JYT, km: 8.3, name: Jyllingevej, gtfs: "000008600734"}
      - {id: IST, km: 9.4, name: Islev, gtfs: "000008600704"}
      - {id: HUT, km: 10.6, name: Husum, gtfs: "000008600705"}
      - {id: HER, km: 12.2, name: Herlev, gtfs: "000008600706", has: [crossover]}
      - {id: SKO, km: 14.9, name: Skovlunde, gtfs: "000008600707"}
      - {id: MPT, km: 15.9, name: Malmparken, gtfs: "000008600756"}
      - {id: BA, km: 17.8, name: Ballerup, gtfs: "000008600708", has: [bay, turnback]}
      - {id: MW, km: 21.1, name: Måløv, gtfs: "000008600709"}
      - {id: KID, km: 23.2, name: Kildedal, gtfs: "000008600955"}
      - {id: VS, km: 26.2, name: Veksø, gtfs: "000008600710"}
      - {id: ST, km: 30.0, name: Stenløse, gtfs: "000008600711", has: [crossover]}
      - {id: EGD, km: 31.5, name: Egedal, gtfs: "000008600956"}
      - {id: ØL, km: 34.0, name: Ølstykke, gtfs: "000008600712"}
      - {id: VNG, km: 37.3, name: Vinge, gtfs: "000008600713"}
      - {id: FS, km: 41.7, name: Frederikssund, gtfs: "000008600714", has: [terminus]}

  - id: KBB
    name: Køge Bugt-banen
    leaves: {line: HTB, km: 1.3}
    speed: 100
    speed_changes: [{km: 6.3, speed: 120}]
    stations:
      - {id: SYV, km: 2.9, name: Sydhavn, gtfs: "000008600760"}
      - {id: SJÆ, km: 3.8, name: Sjælør, gtfs: "000008600761"}
      - {id: NEL, km: 4.4, name: København Syd, gtfs: "000008600783"}
      - {id: ÅM, km: 6.3, name: Åmarken, gtfs: "000008600763"}
      - {id: FRH, km: 7.8, name: Friheden, gtfs: "000008600764", has: [crossover]}
      - {id: AVØ, km: 9.6, name: Avedøre, gtfs: "000008600765"}
      - {id: BSA, km: 11.9, name: Brøndby Strand, gtfs: "000008600766"}
      - {id: VLB, km: 14.1, name: Vallensbæk, gtfs: "000008600767"}
      - {id: IH, km: 16.4, name: Ishøj, gtfs: "000008600768"}
      - {id: UND, km: 18.7, name: Hundige, gtfs: "000008600769", has: [bay, turnback]}
      - {id: GRE, km: 21.8, name: Greve, gtfs: "000008600770"}
      - {id: KLU, km: 24.2, name: Karlslunde, gtfs: "000008600771"}
      - {id: SOL, km: 29.3, name: Solrød Strand, gtfs: "000008600790", has: [crossover]}
      - {id: JSI, km: 30.8, name: Jersie, gtfs: "000008600791"}
      - {id: KJN, km: 34.1, name: Køge Nord, gtfs: "000008600797"}
      - {id: ØLB, km: 36.3, name: Ølby, gtfs: "000008600792"}
      - {id: KJ, km: 39.0, name: Køge, gtfs: "000008600803", has: [terminus]}

  - id: RIN
    name: Ringbanen
    speed: 80
    stations:
      - {id: HL, km: 0.0, has: [terminus]}
      - {id: RYT, km: 1.9}
      - {id: BIT, km: 3.5, name: Bispebjerg, gtfs: "000008600739"}
      - {id: NØ, km: 4.2, name: Nørrebro, gtfs: "000008600642"}
      - {id: FUT, km: 5.2, name: Fuglebakken, gtfs: "000008600640"}
      - {id: GHT, km: 6.1, name: Grøndal, gtfs: "000008600641"}
      - {id: FL, km: 7.3, has: [crossover]}
      - {id: KBN, km: 8.3, name: KB Hallen, gtfs: "000008600740"}
      - {id: ÅLM, km: 9.0, name: Ålholm, gtfs: "000008600741"}
      - {id: DAH, km: 9.9}
      - {id: VGT, km: 10.6, name: Vigerslev Allé, gtfs: "000008600804"}
      - {id: NEL, km: 12.0, has: [terminus]}

links:
  # Ringbanen's way to the rest of the network, and so to the depot, just east of Ryparken.
  - {id: RYF, leaves: {line: HSK, km: 6.7}, joins: {line: RIN, km: 1.5}, length: 400}
