"""TSF, the operating rules of Aarhus Letbane (volume 1, version 11-2)."""
