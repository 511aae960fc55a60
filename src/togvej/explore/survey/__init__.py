"""The page that says what each clause protects against, and which human errors get through. It is found by search."""
