"""A scenario played by people: seats, calls, what each seat is shown, the journal's contents and the debrief."""
