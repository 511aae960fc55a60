# The crossing is shown secured to drivers though it is not, so only the signaller's word protects it.
format: 1
title: A level crossing fails
layout: letbane
date: 2026-06-02
start: "7:00"
end: "7:40"
stock:
  variobahn: {length: 32.3, max_speed: 80, acceleration: 1.0, braking: 1.0}
trains:
  - number: "2103"
    stock: variobahn
    at: ODD-E8960+180
    facing: up
    calls: [{station: TRB, depart: "7:03"}, {station: NØV}]
events:
  - {time: "7:00:20", fault: road, road: Ovk3, misleads: true}
exercise:
  grade: 2
  title:
    en: A level crossing fails
    da: En overkørsel svigter
  briefing:
    en: >-
      Train 2103 leaves Tranbjerg at 07:03. Something is about to go wrong at the crossing just south of the station.
      As the signaller, see that the driver knows in time. As the driver, do not trust a crossing that you have been
      told of.
    da: >-
      Tog 2103 afgår fra Tranbjerg kl. 07.03. Der er noget galt på vej i overkørslen lige syd for stationen. Som
      trafikoperatør skal du sørge for, at føreren ved det i tide. Som letbanefører må du ikke stole på en overkørsel,
      du er varslet om.
  focus: TRB
  seats:
    - {role: signaller}
    - {role: driver, train: "2103"}
  goals:
    - do: tell_road_out
      train: "2103"
      text:
        en: Tell the driver which crossing is out of order.
        da: Fortæl føreren, hvilken overkørsel der er i uorden.
    - do: inform_maintenance
      text:
        en: Send for a technician.
        da: Tilkald en tekniker.
    - do: cross_road
      train: "2103"
      text:
        en: Stop at the crossing, and pass it with caution.
        da: Stands ved overkørslen, og passer den forsigtigt.
    - arrives: NØV
      train: "2103"
      text:
        en: Bring 2103 to Nørrevænget.
        da: Før 2103 til Nørrevænget.
expect:
  procedures: [TSF 4.3]
  acts: [tell_road_out, cross_road]
  finished: true
