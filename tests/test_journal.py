"""The journal: its chain, `run --journal`, `replay`, and a stored sample of each format."""

import json
import shutil
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest
from playing import Game
from typer.testing import CliRunner

from togvej.cli import app
from togvej.exercise.commands import DoAct
from togvej.exercise.debrief import debrief
from togvej.exercise.keeping import Kept
from togvej.exercise.records import contents_of
from togvej.formats.errors import BadInput
from togvej.journal.store import Entry, Journal, JournalError
from togvej.simulation import effects
from togvej.simulation.engine import Simulation

SAMPLE = Path(__file__).parent / "samples" / "format-1.sqlite"


def togvej(*arguments):
    return CliRunner().invoke(app, [str(argument) for argument in arguments], catch_exceptions=False)


@pytest.fixture
def journal(tmp_path):
    return Journal.create(
        tmp_path / "j.sqlite", [Entry("a", b"1"), Entry("b", b'"' + b"x" * 5000 + b'"'), Entry("c", b"3")]
    )


def test_what_is_written_is_read_back(journal):
    journal.append([Entry("d", '"æ"'.encode())])
    assert [(kind, len(body)) for kind, body in journal.read()] == [("a", 1), ("b", 5002), ("c", 1), ("d", 4)]
    assert [path.name for path in journal.path.parent.iterdir()] == ["j.sqlite"]


@pytest.mark.parametrize(
    ("tampering", "cause"),
    [
        ("UPDATE entry SET body = '2' WHERE number = 1", "entry 1 has been changed"),
        ("UPDATE entry SET kind = 'x' WHERE number = 3", "entry 3 has been changed"),
        ("UPDATE entry SET body = x'0000' WHERE number = 2", "entry 2 has been changed"),
        ("DELETE FROM entry WHERE number = 2", "entry 2 is missing"),
        ("DELETE FROM entry WHERE number = 3", "should end at entry 3, but has 2"),
        ("DELETE FROM head", "the end of its chain is missing"),
        ("DROP TABLE entry", "is damaged"),
        ("PRAGMA user_version = 2", "has format 2"),
        ("PRAGMA application_id = 7", "is not a togvej journal"),
    ],
)
def test_a_changed_journal_is_found_out(journal, tampering, cause):
    with closing(sqlite3.connect(journal.path, isolation_level=None)) as database:
        database.execute(tampering)
    with pytest.raises(JournalError, match=cause):
        journal.read()


@pytest.mark.parametrize("content", [b"", b"title: a scenario\n" * 99, SAMPLE.read_bytes()[:9000]], ids=len)
def test_replay_says_what_is_wrong_with_a_file_and_writes_nothing(tmp_path, content):
    (tmp_path / "j.sqlite").write_bytes(content)
    with pytest.raises(BadInput, match=r"j\.sqlite: is (not a togvej journal|damaged)"):
        togvej("replay", tmp_path / "j.sqlite")
    assert [path.read_bytes() for path in tmp_path.iterdir()] == [content]


@pytest.mark.parametrize(
    "entry",
    [
        Entry("diagram", b"{}"),
        Entry("events", b'{"time": 1, "events": [], "frames": [], "moments": [{"kind": "act"}]}'),
        Entry("events", b'{"time": 1, "events": [], "frames": [], "moments": [{"kind": "goal", "time": 1}]}'),
        Entry("events", b'{"events": ' + b"[" * 100_000),
    ],
    ids=lambda entry: len(entry.body),
)
def test_a_sound_chain_of_entries_that_togvej_would_not_write_is_refused(tmp_path, entry):
    entries = [*Journal(SAMPLE).read()[:3], entry]
    with pytest.raises(JournalError, match="entry 4 cannot be understood"):
        contents_of(Journal.create(tmp_path / "j.sqlite", entries))


def test_the_stored_sample_of_format_1_opens_whole_without_being_simulated(tmp_path, monkeypatch):
    """An exam on 02-failed-train, in which the signaller confirmed a wrong read-back. Never write it again."""
    monkeypatch.delattr(Simulation, "run_until")
    done = togvej("replay", shutil.copy(SAMPLE, tmp_path), "--json")
    told = json.loads(done.stdout)
    assert (done.exit_code, told["format"], told["finished"], told["breaches"]) == (1, 1, True, 1)
    assert [(seat["person"], seat["verdict"]) for seat in told["seats"]] == [("Åse", "failed"), ("Bo", "passed")]
    data = debrief(contents_of(Journal(tmp_path / SAMPLE.name)))
    assert [m["charges"][0]["clause"] for m in data["moments"] if m.get("outcome") == "breach"] == ["ORS CS.40"]
    assert data["frames"][0].set["train:101"]["front"][0] == "W"
    assert "Åse" in (tmp_path / "format-1.html").read_text(encoding="utf-8")


def test_run_writes_a_journal_with_every_event_and_gives_the_same_result(tmp_path):
    name, path = "axle-counter-reset-under-a-train", tmp_path / "run.db"
    plain, kept = togvej("run", name, "--json"), togvej("run", name, "--json", "--journal", path)
    assert (kept.exit_code, kept.stdout) == (1, plain.stdout)
    events = [event for batch in contents_of(Journal(path)).batches for event in json.loads(bytes(batch.events))]
    assert sum(kind == "hazard" for _, kind, *_ in events) == len(json.loads(plain.stdout)["hazards"])
    told = json.loads(togvej("replay", path, "--json").stdout)
    assert (told["hazards"], told["breaches"]) == (len(json.loads(plain.stdout)["hazards"]), 1)
    assert togvej("run", name, "--journal", path).exit_code == 1


def test_run_never_writes_over_what_people_have_played(tmp_path):
    path = shutil.copy(SAMPLE, tmp_path)
    with pytest.raises(BadInput, match="is there already"):
        togvej("run", "02-failed-train", "--journal", path)
    assert Path(path).read_bytes() == SAMPLE.read_bytes()


def test_a_command_that_cannot_be_stored_does_not_happen(tmp_path, monkeypatch):
    game = Game(tmp_path)
    seat, note = game.sit("signaller").seat, DoAct("write_log", {"train": "101", "text": "x" * 500})
    connect = sqlite3.connect

    def on_a_full_disk(*arguments, **options):
        database = connect(*arguments, **options)
        database.execute("PRAGMA max_page_count = 1")
        return database

    with monkeypatch.context() as patch, pytest.raises(JournalError, match="the disk is full"):
        patch.setattr(sqlite3, "connect", on_a_full_disk)
        for stored in range(99):
            game.kept.submit(seat.id, str(stored), note)
    assert len(game.acts("write_log")) == stored
    game.kept.submit(seat.id, str(stored), note)
    resumed = Game(None, kept=Kept.resume(game.kept.journal, contents_of(game.kept.journal)))
    assert len(resumed.acts("write_log")) == stored + 1


def test_an_exercise_is_not_resumed_by_an_engine_that_runs_it_differently(tmp_path, monkeypatch):
    game = Game(tmp_path, "01-first-route")
    game.sit("signaller").act("set_route", from_="V-1", to="V-3")
    game.kept.save()
    monkeypatch.setattr(effects, "EFFECTS", {})
    with pytest.raises(JournalError, match="runs differently"):
        Kept.resume(game.kept.journal, contents_of(game.kept.journal))
