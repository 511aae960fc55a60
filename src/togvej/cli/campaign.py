"""`togvej campaign`."""

import shlex
import sys
from collections.abc import Callable, Generator, Iterator, Sequence
from contextlib import closing, contextmanager
from dataclasses import dataclass
from functools import partial
from hashlib import sha256
from pathlib import Path

import msgspec

from togvej.cli.output import print_json, print_lines, warn
from togvej.explore.campaign.pool import cores, run_locally
from togvej.explore.campaign.reading import Campaign, find_campaign, read_campaign, with_seeds
from togvej.explore.campaign.spec import BASE
from togvej.explore.campaign.store import Store, fingerprint
from togvej.explore.campaign.summary import Summary, summarise
from togvej.explore.campaign.tables import runs_csv, summary_csv
from togvej.explore.campaign.trial import Job, Run, attempt, pack
from togvej.explore.campaign.words import Words
from togvej.formats.errors import bad_input
from togvej.formats.text import write_whole
from togvej.layout.problems import suggestion
from togvej.report.wording import Language

STORE = "runs.sqlite"
OUTPUTS = {"report": "report.html", "summary": "summary.csv", "runs": "runs.csv"}
INTERRUPTED = 130
FAILURES_SHOWN = 10


@dataclass(frozen=True)
class Source:
    """What the command line says that the campaign is."""

    name: str
    without: Sequence[str]
    rules: Sequence[Path]

    def read(self) -> Campaign:
        campaign = read_campaign(find_campaign(self.name), self.without, self.rules)
        warn(campaign.warnings)
        return campaign

    @property
    def command(self) -> str:
        options = [*(("--without", clause) for clause in self.without), *(("--with", str(f)) for f in self.rules)]
        return shlex.join(["togvej", "campaign", self.name, *(word for option in options for word in option)])


def run_campaign(
    source: Source,
    runs: int | None,
    first_seed: int | None,
    results: Path | None,
    workers: int | None,
    scheduler: str | None,
    language: Language,
    as_json: bool,
) -> int:
    if workers and scheduler is not None:
        raise bad_input("--workers", None, "is for this computer; a cluster has the workers that you start")
    campaign = with_seeds(source.read(), runs, first_seed)
    names = [variant.name for variant in campaign.design.variants]
    jobs = [Job(seed, name) for seed in campaign.seeds for name in names]
    folder = _folder(results, source, campaign)
    with closing(Store(folder / STORE, campaign.design)) as store:
        done = store.runs(campaign.seeds)
        left = [job for job in jobs if job not in done or done[job].error]
        try:
            with closing(_start(campaign, left, workers, scheduler)) as arriving, progress_of(jobs, left) as advance:
                for run in arriving:
                    store.add(run)
                    done[Job(run.seed, run.variant)] = run
                    advance()
        except KeyboardInterrupt:
            _tell(f"Interrupted, with {len(done):,} of {len(jobs):,} runs kept in {folder}. The same command goes on.")
            return INTERRUPTED
    ordered = [done[job] for job in jobs]
    summary = summarise(names, ordered)
    files = _write(folder, campaign, summary, ordered, source, language)
    if any(variant.faults for variant in campaign.design.variants) and not any(r.faults or r.error for r in ordered):
        _tell("warning: no fault struck in any run; look at their rates, places and times")
    resumed = len(jobs) - len(left)
    if as_json:
        head = {"title": campaign.title, "first_seed": campaign.seeds.start, "runs": len(campaign.seeds)}
        print_json(head | msgspec.to_builtins(summary) | {"resumed": resumed, "files": files})
    else:
        print_lines(_lines(campaign, summary, resumed, source, files))
    return int(summary.has_findings)


def replay_run(source: Source, seed: int | None, variant: str | None, path: Path | None, as_json: bool) -> int:
    from togvej.explore.campaign.replay import write_replay

    if seed is None:
        raise bad_input("-o" if path else "--variant", None, "goes with --replay SEED; results go where --results says")
    if path is None:
        raise bad_input("--replay", None, "needs -o FILE, the scenario to write")
    campaign, variant = source.read(), variant or BASE
    names = [one.name for one in campaign.design.variants]
    if variant not in names:
        hint = suggestion(variant, names) or f"; the variants are {', '.join(names)}"
        raise bad_input("--variant", None, f"there is no variant {variant}{hint}")
    write_replay(campaign, Job(seed, variant), path)
    if as_json:
        print_json({"seed": seed, "variant": variant, "scenario": str(path)})
    else:
        print_lines([f"Scenario: {path}", *(f"  {shlex.join(['togvej', how, str(path)])}" for how in ("run", "serve"))])
    return 0


def _folder(given: Path | None, source: Source, campaign: Campaign) -> Path:
    """The default is named for the inputs, so that one campaign never stands in another's way."""
    mark = sha256(repr(fingerprint(campaign.design)).encode()).hexdigest()[:8]
    folder = given or Path("togvej-campaigns", f"{Path(source.name).stem}-{mark}")
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise bad_input(folder, None, f"cannot be made a folder for the results: {error.strerror}") from None
    for name in () if (folder / STORE).exists() else OUTPUTS.values():
        if (folder / name).exists():
            raise bad_input(folder / name, None, "is there already, and is not a campaign's; give another --results")
    return folder


def _start(
    campaign: Campaign, jobs: list[Job], workers: int | None, scheduler: str | None
) -> Generator[Run, None, None]:
    work = partial(attempt, pack(campaign.design))
    if scheduler is None or not jobs:
        return run_locally(work, jobs, workers or cores())
    from togvej.explore.campaign.cluster import run_on_cluster

    return run_on_cluster(work, jobs, scheduler, _tell)


def _tell(text: str) -> None:
    print(text, file=sys.stderr)


@contextmanager
def progress_of(jobs: list[Job], left: list[Job]) -> Iterator[Callable[[], None]]:
    if not sys.stderr.isatty():
        yield lambda: None
        return
    from rich.console import Console
    from rich.progress import MofNCompleteColumn, Progress

    columns = (*Progress.get_default_columns(), MofNCompleteColumn())
    with Progress(*columns, console=Console(stderr=True), transient=True) as progress:
        yield partial(progress.advance, progress.add_task("Runs", total=len(jobs), completed=len(jobs) - len(left)))


def _write(
    folder: Path, campaign: Campaign, summary: Summary, runs: list[Run], source: Source, language: Language
) -> dict[str, str]:
    from togvej.explore.campaign.page import render_campaign

    texts = {
        "report": render_campaign(campaign, summary, runs, source.command, language),
        "summary": summary_csv(summary),
        "runs": runs_csv(runs),
    }
    for key, text in texts.items():
        write_whole(folder / OUTPUTS[key], text)
    return {key: str(folder / name) for key, name in OUTPUTS.items()}


def _lines(campaign: Campaign, summary: Summary, resumed: int, source: Source, files: dict[str, str]) -> Iterator[str]:
    words = Words("en")
    yield campaign.title
    extent = words("extent", first=campaign.seeds[0], last=campaign.seeds[-1])
    yield f"{extent}, with 95 % intervals." + f" {resumed:,} runs were there already." * bool(resumed)
    for variant in summary.variants:
        yield ""
        yield f"{variant.name:<63}{words('less_base') if variant.name != BASE else ''}".rstrip()
        for key, figure in variant.figures.items():
            change = words.estimate(figure.difference, figure.is_rate, signed=True) if figure.difference else ""
            yield f"  {words(key):<34} {words.estimate(figure.estimate, figure.is_rate):<25} {change}".rstrip()
    yield ""
    if any((one := variant.figures["unfinished"].estimate) and one.value for variant in summary.variants):
        yield "An unfinished trip counts as late until the scenario ends, so the delay is a lower bound."
    if summary.failed:
        yield f"{words('failed')}: {len(summary.failed):,}. {words('failed_about')}"
        yield from (f"  {run.variant}, seed {run.seed}: {run.error}" for run in summary.failed[:FAILURES_SHOWN])
    for name, key, seed in summary.worth_a_replay():
        replay = f"{source.command} --replay {seed} --variant {shlex.quote(name)} -o run.yaml"
        yield f"{words(key).removeprefix('– ')}: {replay}"
    yield f"Report: {files['report']}"
    yield f"Tables: {files['summary']}, {files['runs']}"
