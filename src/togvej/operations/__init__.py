"""What any rulebook is made of: roles, acts, clauses and the judge."""
