# The entry signal is dark, so one order takes the train to the platform.
format: 1
title: Passage Stop at Viby J
layout: letbane
date: 2026-06-02
start: "7:00"
end: "7:30"
stock:
  variobahn: {length: 32.3, max_speed: 80, acceleration: 1.0, braking: 1.0}
trains:
  - {number: "2101", stock: variobahn, at: ODD-E350+3800, facing: up, calls: [{station: VIB, platform: "1"}]}
events:
  - {time: "7:00", fault: signal, marker: ODD/4.38U}
exercise:
  grade: 1
  title:
    en: Passage Stop at Viby J
    da: Passage Stop i Viby J
  briefing:
    en: >-
      Train 2101 is on its way from Aarhus H, and the entry signal at Viby J will not clear. As the signaller, secure
      the way and give Passage Stop. As the driver, stop at the signal, report, and run in on sight.
    da: >-
      Tog 2101 er på vej fra Aarhus H, og indkørselssignalet i Viby J vil ikke gå på Kør. Som trafikoperatør skal du
      sikre vejen og give Passage Stop. Som letbanefører skal du standse ved signalet, melde dig og køre ind på sigt.
  focus: VIB
  seats:
    - {role: signaller}
    - {role: driver, train: "2101"}
  goals:
    - do: request_authority
      train: "2101"
      text:
        en: Report that you stand at the signal.
        da: Meld, at du holder for signalet.
    - do: order_proceed
      train: "2101"
      text:
        en: Lock the points, and give Passage Stop.
        da: Aflås sporskiftet, og giv Passage Stop.
    - arrives: VIB
      train: "2101"
      text:
        en: Bring 2101 to the platform at Viby J.
        da: Før 2101 til perron i Viby J.
expect:
  procedures: [TSF 18.1]
  acts: [request_authority, switch_to_manual, lock_points, order_proceed]
  finished: true
