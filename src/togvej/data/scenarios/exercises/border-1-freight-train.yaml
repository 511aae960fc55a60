# A freight train leaves Peberholm only when the Danish side has accepted it.
format: 1
title: A freight train over the border
layout: oresund
date: 2023-06-01
start: "7:00"
end: "7:35"
stock:
  goods: {length: 600, max_speed: 100, acceleration: 0.25, braking: 0.4, freight: true}
trains:
  - {number: "42001", stock: goods, leaves: true, at: B2+2000, facing: down, calls: [{station: Kastrup}]}
exercise:
  grade: 1
  title:
    en: A freight train over the border
    da: Et godstog over grænsen
  briefing:
    en: >-
      Freight train 42001 is on the bridge, on its way to Denmark. As the Swedish dispatcher, offer it, and set its
      route into the tunnel by hand once it is accepted. As the station master at Kastrup, accept it. Each of you sees
      only your own side, and speaks your own language.
    da: >-
      Godstog 42001 er på broen på vej mod Danmark. Som svensk tågklarerare skal du tilbyde toget og selv stille
      togvejen ind i tunnelen, når det er antaget. Som stationsbestyrer i Kastrup skal du antage det. I ser kun hver
      jeres side og taler hver jeres sprog.
  focus: Peberholm
  seats:
    - {role: dispatcher}
    - {role: station_master}
  goals:
    - do: offer_train
      train: "42001"
      seats: [{role: dispatcher}]
      text:
        en: Offer 42001 to the station master.
        da: Tilbyd 42001 til stationsbestyreren.
    - do: accept_train
      train: "42001"
      seats: [{role: station_master}]
      text:
        en: Accept 42001, and name its track.
        da: Antag 42001, og nævn sporet.
    - arrives: Kastrup
      train: "42001"
      text:
        en: Bring 42001 to Kastrup.
        da: Før 42001 til Kastrup.
expect:
  procedures: [TF 3.2]
  acts: [offer_train, accept_train, set_route]
  finished: true
