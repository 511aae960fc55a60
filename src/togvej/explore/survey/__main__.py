"""Writes the page: `python -m togvej.explore.survey FILE [CLAUSE ...]`. With no clause named, it has them all."""

import sys
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

from togvej.explore.survey.clauses import enforced_clauses, without
from togvej.explore.survey.errors import ERROR_CASES, errors_in, leads_for
from togvej.explore.survey.page import page

if __name__ == "__main__":
    clauses = sys.argv[2:] or enforced_clauses()
    with ProcessPoolExecutor() as pool:
        cases = list(pool.map(errors_in, [name for names in ERROR_CASES.values() for name in names]))
        rows = list(pool.map(without, clauses, [leads_for(clause, cases) for clause in clauses]))
    Path(sys.argv[1]).write_text(page(rows, cases), encoding="utf-8")
