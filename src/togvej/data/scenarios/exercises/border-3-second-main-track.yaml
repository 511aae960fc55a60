# The first main track is closed beyond the boundary.
format: 1
title: The second main track at Brabrand
layout: brabrand
date: 2023-06-01
start: "7:00"
end: "7:30"
works:
  possessions:
    - {id: A1, from: "Br-013", to: "Ar-I1", start: "7:00", end: "7:40"}
stock:
  lint: {length: 42, max_speed: 120, acceleration: 0.7, braking: 0.8, electric: false}
trains:
  - {number: "3302", stock: lint, leaves: true, enters: "7:03",
    calls: [{station: Brabrand, depart: "7:04", platform: 2}, {station: Aarhus}]}
exercise:
  grade: 3
  title:
    en: The second main track at Brabrand
    da: Andet hovedspor i Brabrand
  briefing:
    en: >-
      The first main track toward Aarhus is to be closed, so train 3302 must take the second. Answer the possession
      manager's call first, or the train is sent down the first. As the signaller, tell
      its driver, offer it, and activate the restriction that lies ready. As the station master at Aarhus H, accept
      the train and report it in.
    da: >-
      Første hovedspor mod Aarhus skal spærres, så tog 3302 må køre ad andet. Besvar først opkaldet om
      sporspærringen, ellers sendes toget ad første. Som trafikleder skal du underrette
      lokomotivføreren, tilbyde toget og aktivere den foruddefinerede hastighedsnedsættelse. Som stationsbestyrer i
      Aarhus H skal du antage toget og tilbagemelde det.
  focus: Brabrand
  seats:
    - {role: signaller}
    - {role: station_master}
  goals:
    - do: tell_left_track
      train: "3302"
      seats: [{role: signaller}]
      text:
        en: Tell the driver that 3302 runs on the left track.
        da: Underret lokomotivføreren om, at 3302 kører ad venstre spor.
    - do: accept_train
      train: "3302"
      text:
        en: Agree that 3302 may be sent.
        da: Aftal, at 3302 må afsendes.
    - do: activate_predefined
      seats: [{role: signaller}]
      text:
        en: Activate the restriction that lies ready.
        da: Aktiver den foruddefinerede hastighedsnedsættelse.
    - do: report_arrival
      train: "3302"
      seats: [{role: station_master}]
      text:
        en: Report 3302 in at Aarhus H.
        da: Tilbagemeld 3302 fra Aarhus H.
expect:
  procedures: [LI Brabrand.1, LI Brabrand.5]
  acts: [tell_left_track, offer_train, accept_train, activate_predefined, report_arrival]
  finished: true
