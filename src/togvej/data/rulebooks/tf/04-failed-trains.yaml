- topic: {en: Failed trains and evacuation, da: Nedbrudte tog og evakuering}
  clauses:
    - id: "4"
      roles: [station_master, dispatcher]
      reference: true
      en: The chapter holds for work vehicles too. Beyond that it heads the sections below, and has nothing of its own to run.
      da: Kapitlet gælder også for arbejdskøretøjer. Derudover er det overskrift for afsnittene nedenfor og har intet eget at afvikle.
    - id: "4.1"
      roles: [station_master, dispatcher]
      en: A train that fails or is evacuated on one side is dealt with by that side's centre. The same assumed rules serve both sides.
      da: Et tog, der bryder ned eller evakueres på den ene side, håndteres af den sides central. De samme antagne regler bruges på begge sider.
    - id: "4.2"
      roles: [station_master, dispatcher]
      title: {en: "A train astride the border", da: "Et tog over systemgrænsen"}
      en: If it stands on both sides of the border, the two centres agree what to do before either acts.
      da: Holder det på begge sider af grænsen, aftaler de to centraler, hvad der skal ske, før nogen af dem handler.
