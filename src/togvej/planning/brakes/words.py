"""The brake sheet's labels and findings, in English and Danish."""

from togvej.rulebooks.ors.brakes import Demand

WORDS = {
    "title": ("Brake sheet", "Bremseseddel"),
    "ok": ("The brakes meet the rules: at most {speed} km/h", "Bremserne opfylder reglerne: højst {speed} km/t"),
    "not_ok": ("The train must not run as it is made up", "Toget må ikke køre med denne oprangering"),
    "train_weight": ("ICI train weight", "ICI-togvægt"),
    "train_length": ("ICI train length", "ICI-toglængde"),
    "brake_weight": ("Brake weight", "Bremsevægt"),
    "setting": ("Brake setting", "Bremseindstilling"),
    "brake_percent": ("Brake percentage", "Bremseprocent"),
    "top_speed": ("Highest permitted speed", "Højst tilladte hastighed"),
    "reduced": ("Speed reduced for brake percentage", "Nedsat hastighed på grund af bremseprocent"),
    "beyond": ("Beyond the S-bane, at most", "Uden for S-banen højst"),
    "run": ("Valid for this run", "Gyldig for denne kørsel"),
    "speed": ("{} km/h", "{} km/t"),
    "no_running": ("No running", "Ingen kørsel"),
    "no": ("No", "Nej"),
    "off": ("cut out", "afbrudt"),
    "vehicles": ("Vehicles", "Køretøjer"),
    "headings": (
        "No.|Vehicle|Length (m)|Weight (t)|Brake weight (t)|Brake",
        "Nr.|Køretøj|Længde (m)|Vægt (t)|Bremsevægt (t)|Bremse",
    ),
    "total": ("Total", "I alt"),
    "contents": (
        "The sheet has the entries of ORS PS.2261. It does not stand in for the brake test (ORS PS.2255).",
        "Sedlen har oplysningerne i ORS PS.2261. Den træder ikke i stedet for bremseprøven (ORS PS.2255).",
    ),
    "other_railway": (
        "Beyond the S-bane, the other railway's rules and brake tables may allow less.",
        "Uden for S-banen kan den anden banes regler og bremsetabeller tillade mindre.",
    ),
    "preparer": ("ICI train preparer", "ICI-togklargører"),
    "driver": ("Driver (ORS PS.2262)", "S-banefører (ORS PS.2262)"),
    "lacking": (" It lacks {} t of brake weight.", " Der mangler {} t bremsevægt."),
    "concerns": (" This concerns {}.", " Det gælder {}."),
    Demand.PERCENT: (
        "The brake percentage is {value}, and must be at least {limit}.",
        "Bremseprocenten er {value} og skal være mindst {limit}.",
    ),
    Demand.LENGTH: (
        "The train is {value} m long, and may be {limit} m.",
        "Toget er {value} m langt og må være {limit} m.",
    ),
    Demand.WEIGHT: (
        "The train weighs {value} t, and may weigh {limit} t.",
        "Toget vejer {value} t og må veje {limit} t.",
    ),
    Demand.G_WHEN_LONG: (
        "Above {limit} m the brakes must be in G; the train is {value} m.",
        "Over {limit} m skal bremserne stå i G; toget er {value} m.",
    ),
    Demand.G_WHEN_HEAVY: (
        "Above {limit} t the brakes must be in G; the train weighs {value} t.",
        "Over {limit} t skal bremserne stå i G; toget vejer {value} t.",
    ),
    Demand.G_SHARE: (
        "Vehicles in G give {value} % of the brake weight, and may give {limit} %.",
        "Køretøjer i G giver {value} % af bremsevægten og må give {limit} %.",
    ),
    Demand.P_SHARE: (
        "Vehicles in P: {count} of {all}. A train in R may have a third.",
        "Køretøjer i P: {count} af {all}. Et tog i R må have en tredjedel.",
    ),
    Demand.LENGTH_IN_R: (
        "A train in R must be shorter than {limit} m; this one is {value} m.",
        "Et tog i R skal være kortere end {limit} m; dette er {value} m.",
    ),
    Demand.NO_G_WITH_R: ("A train in R may have no vehicle in G.", "Et tog i R må ikke have køretøjer i G."),
    Demand.R_WHERE_FITTED: (
        "In a train in R, each vehicle that has R must be set to it.",
        "I et tog i R skal hvert køretøj, der har R, stå i R.",
    ),
}
