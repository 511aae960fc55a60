# The passenger train from Kastrup waits until the explosives are through.
format: 1
title: Explosives through the tunnel
layout: oresund
date: 2023-06-01
start: "7:00"
end: "7:45"
stock:
  explosives: {length: 600, max_speed: 100, acceleration: 0.25, braking: 0.4, freight: true,
    dangerous_goods: {un_number: "0082", rid_class: "1.1", wagon: "6", net_kg: 900}}
  et: {length: 79, max_speed: 160, acceleration: 0.8, braking: 0.8}
trains:
  - {number: "44001", stock: explosives, leaves: true,
    calls: [{station: Lernacken, depart: "7:01"}, {station: Kastrup}]}
  - {number: "1020", stock: et, leaves: true, enters: "7:07",
    calls: [{station: Kastrup, depart: "7:09"}, {station: Lernacken}]}
exercise:
  grade: 4
  title:
    en: Explosives through the tunnel
    da: Eksplosiver gennem tunnelen
  briefing:
    en: >-
      Freight train 44001 from Sweden has a wagon with 900 kg of explosives, and must be alone in the tunnel. As the
      dispatcher, pass that on and offer the train. As the station master, keep the other tunnel track free before you
      accept it, and let passenger train 1020 go when it is through.
    da: >-
      Godstog 44001 fra Sverige har en vogn med 900 kg eksplosiver og skal være alene i tunnelen. Som tågklarerare
      skal du give det videre og tilbyde toget. Som stationsbestyrer skal du holde det andet tunnelspor frit, før du
      antager det, og lade persontog 1020 køre, når det er igennem.
  focus: Peberholm
  seats:
    - {role: station_master}
    - {role: dispatcher}
  goals:
    - do: pass_on_explosives
      train: "44001"
      text:
        en: Make sure that both centres know of the explosives.
        da: Sørg for, at begge centre kender til eksplosiverne.
    - do: hinder_routes
      seats: [{role: station_master}]
      text:
        en: Hinder routes into the other tunnel track.
        da: Hindr togveje ind i det andet tunnelspor.
    - arrives: Kastrup
      train: "44001"
      text:
        en: Bring 44001 through the tunnel alone.
        da: Før 44001 alene gennem tunnelen.
    - do: allow_routes
      seats: [{role: station_master}]
      text:
        en: Open the other track again.
        da: Åbn det andet spor igen.
    - arrives: Lernacken
      train: "1020"
      text:
        en: Bring 1020 to Lernacken.
        da: Før 1020 til Lernacken.
expect:
  procedures: [TF 3.3.3.2]
  acts: [pass_on_explosives, hinder_routes, accept_train, allow_routes]
  finished: true
