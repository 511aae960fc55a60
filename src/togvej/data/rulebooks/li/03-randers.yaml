- topic: {en: Randers, da: Randers}
  clauses:
    - id: "Randers.1"
      roles: [shunter, driver]
      en: The top speed in the shunting areas Randers 001 and Randers 003 is 10 km/h.
      da: Højeste hastighed i rangerområderne Randers 001 og Randers 003 er 10 km/t.
    - id: "Randers.2"
      roles: [shunter, driver]
      en: Keep to 10 km/h in those two areas. The check falls on the driver.
      da: Hold højst 10 km/t i de to områder. Kontrollen rammer lokomotivføreren.
