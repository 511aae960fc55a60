"""What each seat is shown. To look never changes the run, and only the instructor's screens read the truth."""
