"""The real server: who gets in, its limits, and that nothing acknowledged is lost."""

import json
import os
import re
import resource
import shutil
import stat
import subprocess
import sys
import tempfile
import threading
from contextlib import contextmanager
from pathlib import Path

import httpx
import jsonschema
import msgspec
import pytest
import yaml
from served import Client, Server
from websockets.exceptions import ConnectionClosed, InvalidStatus
from websockets.sync.client import connect

from togvej.formats.errors import BadInput
from togvej.server import answers, limits
from togvej.server.centre import Centre


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    with Server(tmp_path_factory.mktemp("journals"), "--name", "kursus.example") as running:
        yield running


@pytest.fixture
def room(server):
    room = server.start()
    room.seats[0].post("/take", name="Ann")
    yield room
    if room.items()["room"]["status"] != "ended":
        room.command("finish")


@contextmanager
def socket(server, greeting=None, **options):
    with connect(f"ws://127.0.0.1:{server.port}/api/live", proxy=None, max_size=None, **options) as live:
        if greeting:
            live.send(json.dumps(greeting))
        yield live


def close_code(live):
    with pytest.raises(ConnectionClosed) as closed:
        while True:
            live.recv(20)
    return closed.value.rcvd.code


def notes(seat):
    return [entry["details"][0] for entry in seat.items("log") if entry["text"][0] == "Write in the log"]


def operations(server):
    paths = Client(server.url, "x", "").get("/openapi.json")["paths"]
    return [
        (method.upper(), path, described) for path, methods in paths.items() for method, described in methods.items()
    ]


def test_it_listens_on_loopback_and_keeps_its_key_from_other_users(server):
    assert server.url.startswith("http://127.0.0.1:")
    assert stat.S_IMODE((server.folder / "instructor.key").stat().st_mode) == 0o600


def test_every_route_is_described_and_shut_to_the_wrong_token(server, room):
    routes = operations(server)
    assert len(routes) > 20
    for method, path, described in routes:
        assert described["description"]
        wrong = server.key if path.startswith("/api/seat") else room.seats[0].token
        stranger = Client(server.url, wrong, path.format(exercise=room.id, seat=1, check="brakes"))
        assert stranger.raw(method, json={}).status_code == 401, path


def test_every_schema_that_the_description_refers_to_is_in_it(server):
    description = Client(server.url, "x", "").raw("GET", "/openapi.json")
    named = set(re.findall(r"#/components/schemas/(\w+)", description.text))
    assert {"Order", "Problem"} <= named <= set(description.json()["components"]["schemas"])


def test_a_saved_scenario_is_described_as_what_its_yaml_holds(server, room):
    [described] = [one for _, path, one in operations(server) if path.endswith("/scenario")]
    schema = described["responses"]["200"]["content"]["application/yaml"]["schema"]
    jsonschema.validate(yaml.safe_load(room.get("/scenario")), schema)


def test_a_message_to_be_worded_need_not_name_its_type_and_is_described_so(server, room):
    [described] = [one for _, path, one in operations(server) if path.endswith("/words")]
    jsonschema.validate({"do": "write_log"}, described["requestBody"]["content"]["application/json"]["schema"])
    assert "text" in room.seats[0].post("/words", do="write_log")


def test_a_link_that_is_one_letter_off_or_names_another_seat_opens_nothing(server, room):
    lineage, _, signature = room.seats[0].token.split(".")
    for token in (f"{lineage}.2.{signature}", f"{lineage}.1.{signature[:-1]}", f"{lineage}.1.", lineage):
        assert Client(server.url, token, "/api/seat").raw("GET").status_code == 401


def test_no_journal_holds_the_key_or_a_link(server, room):
    stored = (server.folder / f"{room.id}.sqlite").read_bytes()
    assert server.key.encode() not in stored
    assert room.seats[0].token.split(".")[2].encode() not in stored


def test_a_trainee_in_a_class_cannot_do_what_is_the_instructors_or_another_roles(room):
    signaller, driver = room.seats
    attempts = [
        signaller.raw("PUT", "/clock", json={"running": True}),
        signaller.raw("GET", "/debrief"),
        driver.raw("GET", "/graph"),
        driver.raw("POST", "/commands", json={"id": "a", "command": {"type": "act", "do": "sound_horn"}}),
        *(
            signaller.raw("POST", "/commands", json={"id": "b", "command": command})
            for command in ({"type": "finish"}, {"type": "fault", "fault": "fire"}, {"type": "act", "do": "sound_horn"})
        ),
    ]
    assert [response.status_code for response in attempts] == [403] * 7
    seat = {"type": "seat", "id": 1, "role": "driver"}
    assert signaller.raw("POST", "/commands", json={"id": "c", "command": seat}).status_code == 422
    assert list(driver.items()) == ["room"]


def test_a_revoked_link_is_shut_at_once_and_its_seat_is_simulated_again(server, room):
    with socket(server, {"token": room.seats[0].token}) as live:
        live.recv(20)
        seat = room.post("/seats/1/revoke")
        assert close_code(live) == 4401
    assert room.seats[0].raw("GET").status_code == 401
    assert (seat["person"], Client(server.url, seat["token"], "/api/seat").raw("GET").status_code) == (None, 200)


@pytest.mark.parametrize(
    ("headers", "status"),
    [
        ({"Host": "other.example"}, 400),
        ({"Host": "127.0.0.1.other.example"}, 400),
        ({"Origin": "http://other.example"}, 403),
        ({"Origin": "http://127.0.0.1:1"}, 403),
        ({"Origin": "null"}, 403),
        ({"Host": "kursus.example", "Origin": "https://kursus.example"}, 200),
        ({"Host": "localhost"}, 200),
    ],
)
def test_host_and_origin_are_checked(server, headers, status):
    assert server.instructor.raw("GET", "/catalogue", headers).status_code == status


def test_a_socket_from_another_site_or_without_a_token_gets_nothing(server):
    with pytest.raises(InvalidStatus), socket(server, origin="http://other.example"):
        pass
    with socket(server, {"token": "guess"}) as live:
        assert close_code(live) == 4401


@pytest.mark.parametrize("path", ["/", "/client/main.js", "/api/catalogue", "/nothing"])
def test_every_answer_has_a_strict_content_security_policy(server, path):
    policy = Client(server.url, "x", path).raw("GET").headers["content-security-policy"]
    assert policy.startswith("default-src 'none'") and "unsafe" not in policy


def test_a_message_that_is_too_large_is_turned_away(server, room):
    large = b" " * (limits.MESSAGE_BYTES + 1)
    assert room.seats[0].raw("POST", "/commands", content=large).status_code == 413
    assert room.seats[0].raw("POST", "/commands", content=iter([b"{}"])).status_code == 411
    with socket(server) as live:
        live.send(large.decode())
        assert close_code(live) == 1009


def test_one_eager_seat_is_slowed_and_the_others_are_not(room):
    eager, other = room.seats[1], room.seats[0]
    assert any(eager.raw("GET", "/debrief").status_code == 429 for _ in range(5000))
    assert other.raw("GET").status_code == 200


@pytest.mark.parametrize(
    "body", [b"{", b"\xff", b"[" * 9000, b'{"id": "a", "command": {"type": "act", "do": "fly"}}'], ids=len
)
def test_a_malformed_command_gets_its_cause(room, body):
    response = room.seats[0].raw("POST", "/commands", content=body)
    assert (response.status_code, bool(response.json()["detail"])) == (422, True)


def test_the_speed_is_at_most_60(room):
    assert [room.raw("PUT", "/clock", json={"speed": speed}).status_code for speed in (60, 61)] == [200, 422]


def test_a_command_sent_twice_counts_once(room):
    replies = [room.seats[0].act("write_log", id="same", train="101", text="once") for _ in range(2)]
    assert (replies[0], len(notes(room.seats[0]))) == (replies[1], 1)


def test_a_screen_that_reconnects_catches_up_and_then_gets_only_changes(server, room):
    room.seats[0].act("lock_points", points="P2")
    with socket(server, {"token": room.seats[0].token}) as live:
        first = json.loads(live.recv(20))
        assert (first["fixed"]["kind"], first["set"]["points:P2"]["locked"]) == ("panel", True)
        room.seats[0].act("unlock_points", points="P2")
        change = json.loads(live.recv(20))
    assert (change["unset"], "fixed" in change, "goal:0" in change["set"]) == (["points:P2"], False, False)


def test_a_rewind_takes_the_seats_along_and_keeps_the_first_attempt(server, room):
    signaller = room.seats[0]
    signaller.act("write_log", train="101", text="before")
    moment = room.items()["room"]["time"] - 0.001
    signaller.act("write_log", train="101", text="after")
    room.post("/seats/2/revoke")
    with socket(server, {"token": signaller.token}) as live:
        live.recv(20)
        branch = server.join(room.post("/branches", time=moment))
        assert close_code(live) == 4302
    assert (notes(signaller), signaller.items()["room"]["id"]) == (["train 101, “before”"], branch.id)
    assert room.seats[1].raw("GET").status_code == 401
    assert [one["acts"] for one in room.get("/debrief")["assessments"]] == [2]


def test_the_debrief_opens_to_a_trainee_at_the_end_with_only_the_own_assessment(room):
    room.seats[1].post("/take", name="Bo")
    room.command("finish")
    assert [one["person"] for one in room.seats[1].get("/debrief")["assessments"]] == ["Bo"]
    assert len(room.get("/results").splitlines()) == 3


def test_after_kill_9_the_exercise_resumes_paused_with_every_acknowledged_command(tmp_path):
    first = Server(tmp_path)
    room = first.start()
    signaller, acknowledged = room.seats[0], []
    signaller.post("/take", name="Ann")
    room.clock(running=True, speed=20)
    with pytest.raises(httpx.TransportError):
        for number in range(140):
            signaller.act("write_log", id=str(number), points="P1", text=str(number))
            acknowledged.append(f"points P1, “{number}”")
            if number == 25:
                threading.Timer(0.01, first.stop, kwargs={"kill": True}).start()
    first.process.wait(20)
    with Server(tmp_path, port=first.port):
        assert signaller.items()["room"]["status"] == "paused"
        assert notes(signaller)[: len(acknowledged)] == acknowledged
        # The browser sends the one that was never answered again, and perhaps one that was.
        for again in (number, 3):
            signaller.act("write_log", id=str(again), points="P1", text=str(again))
        assert notes(signaller) == [*acknowledged, f"points P1, “{number}”"]


def test_a_disk_that_takes_no_more_pauses_the_exercise_with_a_clear_message(tmp_path):
    with Server(tmp_path) as server:
        room = server.start()
        signaller = room.seats[0]
        signaller.post("/take", name="Ann")
        room.clock(running=True)
        _, hard = resource.getrlimit(resource.RLIMIT_FSIZE)
        resource.prlimit(server.process.pid, resource.RLIMIT_FSIZE, (100, hard))
        command = {"id": "a", "command": {"type": "act", "do": "write_log", "fields": {"points": "P1"}}}
        response = signaller.raw("POST", "/commands", json=command)
        assert (response.status_code, "the disk is full" in response.json()["detail"]) == (507, True)
        state = signaller.items()["room"]
        assert (state["status"], "the disk is full" in state["trouble"], notes(signaller)) == ("paused", True, [])
        resource.prlimit(server.process.pid, resource.RLIMIT_FSIZE, (hard, hard))
        signaller.ask("POST", "/commands", command)
        assert (notes(signaller), signaller.items()["room"]["trouble"]) == (["points P1"], None)


def test_a_damaged_journal_is_named_and_left_alone_and_the_number_of_exercises_is_limited(tmp_path):
    (tmp_path / "torn.sqlite").write_bytes(b"torn" * 999)
    with Server(tmp_path) as server:
        assert "is not a togvej journal" in server.instructor.get("/exercises")["damaged"]["torn.sqlite"]
        rooms = [server.start("01-first-route") for _ in range(limits.OPEN_EXERCISES)]
        with pytest.raises(AssertionError, match="exercises are open already"):
            server.start()
        rooms[0].command("finish")
        assert server.start().id
    assert (tmp_path / "torn.sqlite").read_bytes() == b"torn" * 999


@pytest.mark.parametrize("same", ["port", "folder"])
def test_a_second_server_says_what_is_in_its_way(server, tmp_path, same):
    port, folder = (server.port, tmp_path) if same == "port" else (0, server.folder)
    command = [sys.executable, "-m", "togvej", "serve", "--port", str(port), "--journals", str(folder)]
    done = subprocess.run(command, capture_output=True, text=True, timeout=60)
    assert (done.returncode, "already in use" in done.stderr, "another togvej" in done.stderr) == (
        2,
        same == "port",
        same == "folder",
    )


def test_a_folder_that_cannot_be_written_is_told_with_the_remedy():
    with tempfile.TemporaryDirectory() as folder:
        Path(folder).chmod(0o555)
        user = os.geteuid()
        # Root may write anywhere.
        os.seteuid(user or 65534)
        try:
            with pytest.raises(BadInput, match="cannot be written: Permission denied; give --journals"):
                Centre(Path(folder), {})
        finally:
            os.seteuid(user)


def test_deleting_or_copying_journals_neither_revives_a_link_nor_moves_the_seats(tmp_path):
    with Server(tmp_path) as first:
        rewound, copied, ended = first.start(), first.start(), first.start()
        branch = first.join(rewound.post("/branches", time=rewound.items()["room"]["time"]))
        branch.post("/seats/1/revoke")
        shutil.copy(tmp_path / f"{copied.id}.sqlite", tmp_path / "0-early.sqlite")
        copied.seats[0].post("/take", name="Ann")
        ended.command("finish", id="last")
    shutil.copy(tmp_path / f"{copied.id}.sqlite", tmp_path / f"{copied.id} copy.sqlite")
    (tmp_path / f"{branch.id}.sqlite").unlink()
    with Server(tmp_path, port=first.port) as second:
        assert [seat.raw("GET").status_code for seat in rewound.seats] == [401, 200]
        assert copied.seats[0].items()["room"]["id"] == copied.id
        assert set(second.instructor.get("/exercises")["damaged"]) == {"0-early.sqlite", f"{copied.id} copy.sqlite"}
        assert ended.command("finish", id="last") == {"outcome": "done"}


def test_the_holder_of_a_new_link_may_use_the_ids_of_the_one_before(server, room):
    room.seats[0].act("write_log", id="1", train="101", text="first")
    successor = Client(server.url, room.post("/seats/1/revoke")["token"], "/api/seat")
    successor.post("/take", name="Bo")
    successor.act("write_log", id="1", train="101", text="second")
    assert notes(successor) == ["train 101, “first”", "train 101, “second”"]


def test_every_route_describes_its_answer_and_its_errors(server):
    for _, path, described in operations(server):
        assert {"401", "409", "422", "429"} < set(described["responses"]), path
        for response in described["responses"].values():
            assert [bool(content["schema"]) for content in response["content"].values()] == [True], path


def test_answers_are_as_described(server, room):
    seat = room.seats[0]
    for given, kind in [
        (server.instructor.get("/catalogue"), list[answers.Card]),
        (server.instructor.get("/exercises"), answers.Started),
        (room.clock(speed=2), answers.Listing),
        (room.get(), answers.Screen),
        (seat.get(), answers.Screen),
        (seat.act("lock_points", points="P2"), answers.Reply),
        (seat.act("order_proceed", train="101", to="Midtby"), answers.Reply),
        (seat.post("/words", type="act", do="order_proceed", fields={"to": "Mid"}), answers.Wording),
        (room.get("/debrief"), answers.Debrief),
    ]:
        msgspec.convert(given, kind)


@pytest.mark.parametrize(("path", "name"), [("/graph?strip=x", "strip"), ("/results?language=sv", "language")])
def test_a_bad_parameter_is_told_in_one_text_like_any_other_error(room, path, name):
    response = room.raw("GET", path)
    assert (response.status_code, response.json()["detail"].split(":")[0]) == (422, name)
