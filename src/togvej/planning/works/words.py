"""The form's headings and remarks, in English and Danish."""

WORDS = {
    "title": ("Works plan", "Arbejdsplan"),
    "ok": ("No findings", "Ingen fund"),
    "not_ok": ("Findings: {count}", "Fund: {count}"),
    "layout": ("Layout", "Sporplan"),
    "items": ("Items", "Poster"),
    "period": ("Period", "Periode"),
    "timetable": ("Timetable", "Køreplan"),
    "none": ("None given, so trains are not checked", "Ikke angivet, så tog er ikke kontrolleret"),
    "weekdays": ("{title}: taken to hold Monday to Friday", "{title}: antaget at gælde mandag til fredag"),
    "saturdays": ("{title}: taken to hold on Saturdays", "{title}: antaget at gælde lørdage"),
    "sundays": ("{title}: taken to hold on Sundays", "{title}: antaget at gælde søndage"),
    "all": ("{title}: taken to hold every day", "{title}: antaget at gælde alle dage"),
    "date": ("{title}: taken to hold on {date} only", "{title}: antaget kun at gælde {date}"),
    "possession": ("Possession", "Sporspærring"),
    "restriction": ("Restriction", "Nedsættelse"),
    "isolation": ("Isolation", "Afbrydelse"),
    "work": ("Work", "Arbejde"),
    "lookout": ("Lookout work", "Med vagtpost"),
    "km/h": ("km/h", "km/t"),
    "id": ("Id", "Id"),
    "kind": ("What", "Hvad"),
    "place": ("Place", "Sted"),
    "track": ("Track taken", "Berørt spor"),
    "responsible": ("Responsible", "Ansvarlig"),
    "findings": ("Findings", "Fund"),
    "trains": ("Trains", "Tog"),
    "arrows": ("▼ ▲ One direction only", "▼ ▲ Kun én retning"),
    "flagged": ("Has a finding", "Har et fund"),
    "trains_met": ("Trains stopped or delayed", "Standsede eller forsinkede tog"),
    "count": ("Count", "Antal"),
    "loss": ("Greatest loss, s", "Største tab, s"),
    "more": ("and {count} more", "og {count} flere"),
    "left_out": (
        "Close-up diagrams left out: {count}. Every item is on its line's overview.",
        "Udeladte nærdiagrammer: {count}. Alle poster er med på strækningens oversigt.",
    ),
    "no_responsible": (
        "Not checked: whether each item has someone in charge, as the plan has no such column.",
        "Ikke kontrolleret: om hver post har en ansvarlig, for planen har ingen sådan kolonne.",
    ),
    "no_safety_plan": (
        "Not checked: whether the work has a railway safety plan, as the plan has no such column.",
        "Ikke kontrolleret: om arbejdet har en jernbanesikkerhedsplan, for planen har ingen sådan kolonne.",
    ),
    "blanks": (
        "Assumed where a cell is empty: work is in the track, with light hand tools that keep clear of the wire and of "
        "the next track; a lookout has a horn, and the team a safe refuge. Distances are the plan's own.",
        "Antaget ved tomme felter: arbejdet sker i sporet med let håndværktøj, fri af køreledning og nabospor; "
        "vagtposten har lydgiver, og holdet et sikkert rømningssted. Afstandene er planens egne.",
    ),
    "run": (
        "Trains are those of one undisturbed run from {start} to {end}; none is known outside those hours, and public "
        "holidays are not known. A loss is a train's own, with no diversion, recovery or knock-on delay.",
        "Togene stammer fra én uforstyrret kørsel fra {start} til {end}; andre timer og helligdage kendes ikke. "
        "Et tab er togets eget, uden omledning, indhentning eller følgeforsinkelse.",
    ),
    "stuck": (
        "These trains are stuck even without the works, so their later runs are missing: {trains}.",
        "Disse tog sidder fast selv uden arbejderne, så deres senere kørsel mangler: {trains}.",
    ),
    "planner": ("Planner", "Planlægger"),
    "coordinator": ("Safety coordinator", "Sikkerhedskoordinator"),
}
