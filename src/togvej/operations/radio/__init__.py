"""How a safety message is spoken."""
