"""One run of a campaign, written as an ordinary scenario."""

import os
from pathlib import Path

import yaml
from msgspec import structs

from togvej.explore.campaign.reading import Campaign
from togvej.explore.campaign.trial import Job, Trials
from togvej.formats.bundled import Kind, bundled
from togvej.formats.errors import bad_input
from togvej.formats.sources import scenario_text
from togvej.formats.text import check_writable, read_text, write_whole

HEADING = "# A run of a campaign, written by togvej campaign --replay.\n"


def write_replay(campaign: Campaign, job: Job, path: Path) -> None:
    """Only another replay is ever overwritten."""
    sources = next(variant.sources for variant in campaign.design.variants if variant.name == job.variant)
    origin, files = campaign.origins[job.variant], {}
    keys = {"layout": _reference("layout", origin.layout, path)}
    if origin.timetable:
        keys["timetable"] = _reference("scenario", origin.timetable, path)
    elif sources.timetable:
        # The original names another layout, so the replay needs a copy of its own.
        copy = path.with_name(f"{path.stem}-timetable.yaml")
        files[copy] = yaml.safe_dump(sources.timetable | keys, sort_keys=False, allow_unicode=True)
        keys["timetable"] = copy.name
    for target in (*files, path):
        check_writable(target)
        if target.is_file() and (text := read_text(target)) and not text.startswith(HEADING.rstrip()):
            raise bad_input(target, None, "is there already, and is not a replay; give another name")
    scenario = Trials(campaign.design).scenario(job)
    keys |= {"title": f"{scenario.title} (seed {job.seed}, {job.variant})", "seed": str(job.seed)}
    named = structs.replace(sources, scenario=sources.scenario | keys)
    files[path] = scenario_text(named, scenario, list(scenario.script))
    for target, text in files.items():
        write_whole(target, HEADING + text)


def _reference(kind: Kind, file: Path, replay: Path) -> str:
    """How a scenario at `replay` names the file."""
    folder, file = replay.absolute().parent.resolve(), file.resolve()
    if bundled(kind).get(file.stem) == file and not (folder / file.stem).is_file():
        return file.stem
    try:
        return Path(os.path.relpath(file, folder)).as_posix()
    except ValueError:  # On Windows, it lies on another drive.
        return str(file)
