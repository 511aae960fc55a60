"""What several books demand alike, written once. Each book cites it under its own clauses, with its own figures."""
