"""What each role can know. Rules read this, and never the truth."""
