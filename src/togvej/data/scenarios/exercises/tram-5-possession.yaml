# The signalling does not know of a possession, so the signaller must hinder it.
format: 1
title: A possession on the single line
layout: letbane
date: 2026-06-02
start: "7:00"
end: "7:50"
stock:
  variobahn: {length: 32.3, max_speed: 80, acceleration: 1.0, braking: 1.0}
trains:
  - number: "2105"
    stock: variobahn
    at: ODD-E17960+180
    facing: up
    calls: [{station: MAL, depart: "7:18"}, {station: ASS}]
works:
  possessions:
    - {id: S1, from: ODD/18.32D, to: ODD/21.98U, start: "7:00", end: "7:15"}
exercise:
  grade: 3
  title:
    en: A possession on the single line
    da: Sporspærring på enkeltspor
  briefing:
    en: >-
      The line from Malling to Assedrup is to be closed until 07:15. As the signaller, make sure that no signal can
      lead there before you grant it. As the works leader, ask for it, cover the worksite, and report the track free
      in time for 2105.
    da: >-
      Banen fra Malling til Assedrup skal spærres til kl. 07.15. Som trafikoperatør skal du sikre, at intet signal kan
      lede derud, før du etablerer spærringen. Som OR-arbejdsleder skal du bede om den, dække arbejdsstedet og melde
      sporet frit i tide til 2105.
  focus: MAL
  seats:
    - {role: signaller}
    - {role: possession_manager}
  goals:
    - do: grant_possession
      text:
        en: Hinder the signalling, and grant the possession.
        da: Hindr signalgivningen, og etabler sporspærringen.
    - do: mark_worksite
      text:
        en: Put up the stop boards.
        da: Sæt stopmærkerne op.
    - do: report_track_free
      text:
        en: Report the track free and fit.
        da: Meld sporet frit og farbart.
    - arrives: ASS
      train: "2105"
      text:
        en: Lift the possession, and bring 2105 to Assedrup.
        da: Hæv spærringen, og før 2105 til Assedrup.
expect:
  procedures: [TSF 23.2]
  finished: true
