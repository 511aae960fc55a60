"""The words of every form, and of the checks that are one module each, in English and Danish."""

PAPER = {
    "checks": ("Checks", "Kontrol"),
    "good": ("Met", "Opfyldt"),
    "warn": ("Note", "Bemærk"),
    "bad": ("Not met", "Ikke opfyldt"),
    "name": ("Name", "Navn"),
    "when": ("Date and time", "Dato og klokkeslæt"),
    "signature": ("Signature", "Underskrift"),
    "footer": (
        "Made with togvej, which is for training and planning and is not certified. The rulebook in force decides.",
        "Lavet med togvej, som er til træning og planlægning og ikke er godkendt. De gældende regler går forud.",
    ),
}

SIGHTING = {
    "title": ("Sighting distance for lookout working", "Udsigtslængde ved arbejde med vagtpost"),
    "verdict": ("The lookout must be able to see at least {} m", "Vagtposten skal kunne se mindst {} m"),
    "line_speed": ("Line speed", "Strækningshastighed"),
    "speed": ("{} km/h", "{} km/t"),
    "distance": ("Sighting distance", "Udsigtslængde"),
    "reaction": ("Reaction time", "Reaktionstid"),
    "clearing": ("Clearing time allowed for", "Medregnet rømningstid"),
    "site": ("Worksite", "Arbejdssted"),
    "day": ("Date", "Dato"),
    "measured": ("Sight measured, each way", "Målt udsigt i hver retning"),
    "tested": ("Clearing time tested", "Afprøvet rømningstid"),
    "between": (
        "The table has no row for {} km/h, so the one for {} km/h is used.",
        "Tabellen har ingen række for {} km/t, så rækken for {} km/t er brugt.",
    ),
    "assessed": (
        "More than {} s to clear needs the coordinator's assessment. The distance is worked out, not from the table.",
        "Over {} s rømningstid kræver koordinatorens egen vurdering. Længden er beregnet og står ikke i tabellen.",
    ),
    "table": ("The table, for {} s of warning", "Tabellen, med {} s varsel"),
    "headings": ("Speed (km/h)|Sighting distance (m)", "Hastighed (km/t)|Udsigtslængde (m)"),
    "ors": ("Work supervisor", "Jernbanearbejdsleder"),
    "tsf": ("OR work supervisor", "OR-arbejdsleder"),
    "lookout": ("Lookout", "Vagtpost"),
}

WIND = {
    "title": ("Wind on the Øresund bridge", "Vind på Øresundsbroen"),
    "free": ("Level {}: the train may run with no limit", "Niveau {}: toget må køre uden begrænsning"),
    "limited": ("Level {}: the train may run at {} km/h at most", "Niveau {}: toget må højst køre {} km/t"),
    "stopped": ("Level {}: the train may not run", "Niveau {}: toget må ikke køre"),
    "actual": ("Actual wind", "Aktuel vind"),
    "effective": ("Effective wind", "Effektiv vind"),
    "train": ("Train", "Tog"),
    "freight": ("Freight", "Godstog"),
    "electric": ("Other, electric", "Øvrige, elektriske"),
    "diesel": ("Other, diesel", "Øvrige, diesel"),
    "table": ("From Peberholm to Lernacken, in m/s and km/h", "Fra Peberholm til Lernacken, i m/s og km/t"),
    "headings": ("Level|Actual above|or effective above", "Niveau|Aktuel over|eller effektiv over"),
    "stop": ("stopped", "indstillet"),
}

BULLETIN = {
    "title": ("IH: information on speeds", "IH: Information om hastighed"),
    "correction": ("Correction to the IH", "Rettelse til IH"),
    "entries": ("Entries: {}", "Forhold: {}"),
    "changes": ("Changes since the IH went out: {}", "Ændringer, siden IH blev udsendt: {}"),
    "layout": ("Railway", "Bane"),
    "valid": ("Valid", "Gyldig"),
    "until": ("{} to {}", "{} til {}"),
    "issued": ("Goes out", "Udsendes"),
    "train": ("Train number", "Tognummer"),
    "headings": (
        "No.|Place|Track|Speed|From km|To km|Time|Remarks",
        "Løbenr.|Sted|Spor|Hastighed|Fra km|Til km|Tid|Bemærkninger",
    ),
    "km/h": ("km/h", "km/t"),
    "nothing": ("Nothing is listed for: {}.", "Intet er optaget for: {}."),
    "possession": ("closed", "spærret"),
    "isolation": ("no power", "uden kørestrøm"),
    "crossing": ("work in crossing {}", "arbejde i overkørsel {}"),
    "no_higher": ("the line's speed is lower, and still holds", "strækningshastigheden er lavere og gælder stadig"),
    "told": ("not in ATP; the signaller tells each driver", "ikke i ATP; trafikoperatøren underretter hver fører"),
    "up": ("right, rising km", "højre, stigende km"),
    "down": ("right, falling km", "højre, faldende km"),
    "both": ("all", "alle"),
    "new": ("NEW", "NY"),
    "changed": ("CHANGED", "ÆNDRET"),
    "withdrawn": ("WITHDRAWN", "UDGÅR"),
    "standing": (
        "Read it only while the vehicle stands, and sign for it to the signaller (TSF 19.5.1, 19.5.2).",
        "Læs den kun, når køretøjet holder stille, og kvitter til trafikoperatøren (TSF 19.5.1, 19.5.2).",
    ),
    "signaller": ("Signaller", "Trafikoperatør"),
    "driver": ("Driver", "Letbanefører"),
}
