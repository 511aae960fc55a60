"""The people in a run: what they see, what they owe, and how their acts are judged and carried out."""
