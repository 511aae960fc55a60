"""Tables of English and Danish. `report.wording` and `report.phrases` make sentences of them."""
