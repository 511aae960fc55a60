- topic: {en: Aarhus Logistikparken, da: Aarhus Logistikparken}
  clauses:
    - id: "Logistikparken.1"
      roles: [shunter, driver]
      en: The tail track is the eastern end of track 100, beyond points N104.
      da: Sporhalen er den østlige ende af spor 100, bag sporskifte N104.
    - id: "Logistikparken.2"
      roles: [shunter, driver, signaller]
      en: Park no stock in the tail track. As we read it, the signaller gives no leave for it either.
      da: Parkér intet materiel i sporhalen. Som vi læser det, giver trafiklederen heller ikke lov til det.
