# 2109 is the only help near, and must enter an occupied block.
format: 1
title: A failed tram on the single line
layout: letbane
date: 2026-06-02
start: "7:00"
end: "8:10"
stock:
  variobahn: {length: 32.3, max_speed: 80, acceleration: 1.0, braking: 1.0}
trains:
  - number: "2107"
    stock: variobahn
    at: ODD-E9240+3450
    facing: up
    calls: [{station: MÅ, dwell: 20}, {station: BED}]
  - number: "2109"
    stock: variobahn
    at: ODD-E8960+180
    facing: up
    calls: [{station: TRB, depart: "7:02"}, {station: MÅ}]
events:
  - {time: "7:00:15", fault: traction, train: "2107", outcome: immobile}
exercise:
  grade: 4
  title:
    en: A failed tram on the single line
    da: Nedbrudt køretøj på enkeltspor
  briefing:
    en: >-
      Train 2107 is about to fail short of Mårslet, with 2109 behind it at Tranbjerg. Close the track under it, send
      2109 in to help, and get both to a platform.
    da: >-
      Tog 2107 bryder om lidt ned før Mårslet, og 2109 holder bag det i Tranbjerg. Spær sporet under det, send 2109
      ind som hjælp, og få begge til perron.
  focus: MÅ
  seats:
    - {role: signaller}
  goals:
    - do: send_assistance
      train: "2107"
      text:
        en: Choose the assisting vehicle.
        da: Udpeg hjælpekøretøjet.
    - do: order_proceed
      train: "2109"
      text:
        en: Let it into the occupied block.
        da: Luk det ind i den besatte blok.
    - arrives: MÅ
      train: "2107"
      text:
        en: Have the pair pushed in to Mårslet.
        da: Få trækket skubbet ind til Mårslet.
expect:
  procedures: [TSF 27.3, TSF 27.4]
  acts: [send_assistance, order_proceed, couple]
