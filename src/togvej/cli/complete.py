"""What the shell is offered at a Tab. Where nothing is offered, it falls back on file names."""

from glob import escape, glob
from pathlib import Path

from togvej.formats.bundled import DATA, Kind, bundled


def layouts(incomplete: str) -> list[str]:
    return _with_files("layout", incomplete)


def scenarios(incomplete: str) -> list[str]:
    return _with_files("scenario", incomplete)


def _with_files(kind: Kind, incomplete: str) -> list[str]:
    """Before a letter is typed, the hundreds of scenarios that each try one clause are left out."""
    known = bundled(kind).items()
    names = [name for name, path in known if name.startswith(incomplete) and (incomplete or path.parent.parent == DATA)]
    nearby = map(Path, sorted(glob(f"{escape(incomplete)}*")) if names else ())  # noqa: PTH207
    return [*(str(path) for path in nearby if path.is_dir() or path.suffix.lower() in (".yaml", ".yml")), *names]


def clauses(incomplete: str) -> list[str]:
    """Spelt without spaces or brackets, as the commands also read them, since a shell would need those quoted."""
    from togvej.formats.catalogue import catalogue
    from togvej.formats.values import citation_of

    spelt = ((cited, cited.removeprefix("ORS ").replace(" ", "")) for cited in catalogue() if "(" not in cited)
    return [short for cited, short in spelt if short.startswith(incomplete) and citation_of(short) == cited]
