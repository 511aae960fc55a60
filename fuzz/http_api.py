"""Fuzz the HTTP API with schemathesis, against its own OpenAPI description: `make fuzz-api`.

The server runs in this process, on loopback, with its journals in a temporary folder. There are two rounds.
First every operation is sent what its schema allows and what it forbids, with real keys and ids. The schema leaves a
command's `fields` open, so the second round fills in each seat's own forms, with real names and odd values.
"""

import argparse
import itertools
import logging
import socket
import sys
import tempfile
import threading
import traceback
import zlib
from collections import Counter, defaultdict
from pathlib import Path

import requests
import schemathesis
from hypothesis import HealthCheck, Phase, given, seed, settings
from hypothesis import strategies as st
from schemathesis import GenerationMode
from schemathesis.core.failures import FailureGroup

from togvej.formats.bundled import DATA
from togvej.server import limits
from togvej.server.app import application, run
from togvej.server.centre import Centre
from togvej.server.shelf import shelf

EXERCISES = ("works-4-work-train", "tram-5-possession", "border-1-freight-train")
"""One for each kind of rulebook, as each has its own acts and faults."""

schemathesis.checks.load_all_checks()
CHECKS = schemathesis.checks.CHECKS.get_by_names(
    [
        "not_a_server_error",
        "status_code_conformance",
        "content_type_conformance",
        "response_schema_conformance",
        "negative_data_rejection",
    ]
)
ODD_TEXT = ("", " ", "-", "+", "nan", "inf", "1e999", "-0", "²", "٣", "1_0", "9" * 400, "7:05", "\0", "{a}", "%s", "ß")
ODD = st.sampled_from(ODD_TEXT) | st.text(max_size=8) | st.integers() | st.floats(-1e308, 1e308) | st.booleans()
NUMBERS = st.sampled_from((0, 1e-9, 0.5, 1, 2, 5, 30, 40, 100, 1000, 86400, 1e9, 1e308))


class Findings(logging.Handler):
    """One example of each kind. A failure of the simulation is answered politely, so the server's log is read too."""

    def __init__(self):
        super().__init__(logging.ERROR)
        self.kinds, self.statuses, self.latest = {}, defaultdict(Counter), ""

    def emit(self, record):
        error = record.exc_info[1] if record.exc_info else None
        frames = traceback.format_tb(error.__traceback__)[-3:] if error else [record.getMessage()]
        self.note((type(error), frames[-1]), f"{error!r}\n{''.join(frames)}")

    def note(self, kind, text):
        if kind not in self.kinds:
            self.kinds[kind] = text
            print(f"\n{self.latest[:600]}\n{text[:1500]}", flush=True)


class Fuzzer:
    def __init__(self, url, key, examples, first_seed, findings):
        self.url, self.key, self.examples, self.findings = url, key, examples, findings
        self.http, self.ids, self.seeds = requests.Session(), itertools.count(), itertools.count(first_seed * 10**6)
        self.http.trust_env = False
        # The keys are real ones, and a query parameter that is not known is ignored, as is usual.
        generation = {"with-security-parameters": False, "allow-extra-parameters": False}
        config = schemathesis.Config.from_dict({"generation": generation})
        description = self.ask("GET", "/openapi.json")
        assert description["components"]["schemas"], "with no schemas, no body is sent and no answer is checked"
        self.schema = schemathesis.openapi.from_dict(description, config=config)

    def ask(self, method, path, token=None, **body):
        headers = {"Authorization": f"Bearer {token or self.key}", "Connection": "close"}
        return self.http.request(method, self.url + path, headers=headers, json=body or None).json()

    def start(self, name):
        """The open exercises end first, as there can be only so many. A solo seat may do most."""
        for room in self.ask("GET", "/api/exercises")["exercises"]:
            if room["status"] != "ended":
                self.ask("POST", f"/api/exercises/{room['id']}/commands", id="end", command={"type": "finish"})
        room = self.ask("POST", "/api/exercises", exercise=name, mode=("guard", "exam")[next(self.ids) % 2], solo=0)
        self.ask("POST", "/api/seat/take", room["seats"][0]["token"], name="Åse")
        return room

    def each(self, strategy, examples, send):
        @seed(next(self.seeds))
        @settings(
            max_examples=examples,
            deadline=None,
            database=None,
            phases=[Phase.generate],
            suppress_health_check=list(HealthCheck),
        )
        @given(strategy)
        def test(drawn):
            send(drawn)

        test()

    def send(self, case, token):
        self.findings.latest = f"{case.method} {case.path} {case.path_parameters} {case.query} {case.body!r}"
        headers = {"Authorization": f"Bearer {token}", "Connection": "close"}
        response = case.call(self.url, self.http, headers, timeout=120)
        self.findings.statuses[case.operation.label][response.status_code] += 1
        try:
            case.validate_response(response, CHECKS)
        except FailureGroup as group:
            for failure in group.exceptions:
                kind = (case.operation.label, failure.title, response.status_code)
                self.findings.note(kind, f"{failure.title}: {failure.message}\n{response.text}")
        return response

    def by_the_schema(self, name):
        for operation in (found.ok() for found in self.schema.get_all_operations()):
            room = self.start(name)
            token = room["seats"][0]["token"] if operation.path.startswith("/api/seat") else self.key

            def send(drawn, room=room, token=token, operation=operation):
                case, is_real = drawn
                if is_real and "exercise" in (case.path_parameters or {}):
                    case.path_parameters["exercise"] = room["id"]
                for part in (case.query, case.body) if is_real else ():
                    if isinstance(part, dict) and _is_short_text(part.get("exercise")):
                        part["exercise"] = "10-central-section" if part is case.query else name
                if is_real and _is_short_text(speed := (case.query or {}).get("speed")):
                    case.query["speed"] = f"8{speed[:1]}"
                if is_real and isinstance(case.body, dict) and isinstance(case.body.get("time"), float):
                    case.body["time"] = self.ask("GET", "/api/seat", room["seats"][0]["token"])["fixed"]["opens"]
                if is_real and case.media_type == "application/octet-stream":
                    case.body = _spliced(operation.path, getattr(case.body, "data", case.body))
                self.send(case, token)

            takes_input = operation.body or operation.query or "{" in operation.path.replace("{exercise}", "")
            modes = list(GenerationMode) if takes_input else [GenerationMode.POSITIVE]
            cases = st.one_of([operation.as_strategy(mode) for mode in modes])
            real = st.sampled_from((True, True, True, False))
            self.each(st.tuples(cases, real), self.examples if takes_input else 3, send)

    def by_the_forms(self, name):
        roles = self.ask("GET", f"/api/exercises/{self.start(name)['id']}")["fixed"]["roles"]
        for role in (None, *(role for role, _ in roles)):
            room = self.start(name)
            base, token = f"/api/exercises/{room['id']}", None
            screen = self.ask("GET", base)
            trains = [key.removeprefix("train:") for key in screen["items"] if key.startswith("train:")]
            if role:
                token = self.ask("POST", f"{base}/seats", role=role, train=trains[0] if role == "driver" else None)
                token = token["token"]
                self.ask("POST", "/api/seat/take", token, name="Åse")
            fixed = self.ask("GET", "/api/seat", token)["fixed"] if role else screen["fixed"]
            names = {kind: [name for name, _ in pairs] for kind, pairs in fixed["names"].items()} | {"train": trains}
            names["work"] = [key.removeprefix("work:") for key in screen["items"] if key.startswith("work:")]
            forms = st.one_of([_filled_in(form, names) for form in fixed["forms"]])
            self.ask("PUT", f"{base}/clock", running=True, speed=10)
            self.each(
                forms,
                self.examples * len(fixed["forms"]) // 5,
                lambda form, room=room, token=token: self.command(room, token, *form),
            )
            for path in ("", "/debrief", "/scenario", "/results"):
                operation = self.schema[f"/api/exercises/{{exercise}}{path}"]["GET"]
                self.send(operation.Case(path_parameters={"exercise": room["id"]}), self.key)

    def command(self, room, token, name, fields):
        """A fault of the instructor's, or an act of a seat's with the call that it starts."""

        def post(path, body, **where):
            case = self.schema[path]["POST"].Case(path_parameters=where, body=body, media_type="application/json")
            response = self.send(case, token or self.key)
            return response.json() if response.status_code == 200 else {}

        def order(**command):
            return {"id": str(next(self.ids)), "command": command}

        if token is None:
            post(
                "/api/exercises/{exercise}/commands",
                order(type="fault", fault=name, fields=fields),
                exercise=room["id"],
            )
            return
        post("/api/seat/words", {"type": "act", "do": name, "fields": fields})
        reply = post("/api/seat/commands", order(type="act", do=name, fields=fields))
        for say in ("correct", "correct", "break_off"):
            if reply.get("outcome") == "calling":
                reply = post("/api/seat/commands", order(type="speak", call=reply["call"], say=say)) or reply


def _is_short_text(value):
    """Any other is meant to break the schema, and is left to."""
    return isinstance(value, str) and len(value) < 200


def _spliced(path, noise):
    """The check's own example, with a little noise somewhere in it."""
    table = (DATA / "tables" / ("s-bane-works.csv" if "works" in path else "ballast-train.csv")).read_bytes()
    noise = noise if isinstance(noise, bytes) else b""
    cut = zlib.crc32(noise) % len(table)
    return table[:cut] + noise[:2] + table[cut:]


def _filled_in(form, names):
    """The form's name, and its fields: all likely, or with one odd."""
    values = {field["name"]: _likely(field, names) for field in form["fields"]}
    needed = {field["name"] for field in form["fields"] if field["required"]}
    likely = st.fixed_dictionaries(
        {name: values[name] for name in sorted(needed)},
        optional={name: value for name, value in values.items() if name not in needed},
    )
    odd = st.dictionaries(st.sampled_from([*values, "time"]), ODD, max_size=1)
    return st.tuples(st.just(form["name"]), st.builds(dict.__or__, likely, odd))


def _likely(field, names):
    if "is" in field:
        return st.booleans()
    if "choices" in field:
        return st.sampled_from([value for value, _ in field["choices"]])
    if field["numeric"]:
        return NUMBERS
    if known := names.get(field["names"] or field["name"]):
        return st.sampled_from(known)
    places = st.builds("{}+{}".format, st.sampled_from(names["track"]), st.sampled_from((0, 1e-7, 20, 100)))
    return places if field["name"] in ("at", "until", "from", "to") else st.text(min_size=1, max_size=8)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("exercises", nargs="*", default=EXERCISES)
    parser.add_argument("--examples", type=int, default=50, help="for each operation")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--schema-only", action="store_true", help="leave out the second round")
    options = parser.parse_args()
    limits.REQUESTS_A_SECOND = limits.BURST = 1e6
    findings, ready = Findings(), threading.Event()
    with tempfile.TemporaryDirectory() as folder, socket.create_server(("127.0.0.1", 0)) as listener:
        listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        centre = Centre(Path(folder), shelf([]))
        app = application(centre, when_ready=ready.set)
        threading.Thread(target=run, args=(app, listener), daemon=True).start()
        ready.wait()
        for log in map(logging.getLogger, ("togvej", "uvicorn")):
            log.handlers, log.propagate = [findings], False
        url = f"http://127.0.0.1:{listener.getsockname()[1]}"
        fuzzer = Fuzzer(url, centre.keys.instructor, options.examples, options.seed, findings)
        fuzzer.by_the_schema(options.exercises[0])
        for name in () if options.schema_only else options.exercises:
            fuzzer.by_the_forms(name)
    for operation, statuses in findings.statuses.items():
        print(f"{operation:<52}", *(f"{status}: {times:<6}" for status, times in sorted(statuses.items())))
    print(f"{sum(map(Counter.total, findings.statuses.values())):,} requests, {len(findings.kinds)} kinds of fault")
    return bool(findings.kinds)


if __name__ == "__main__":
    sys.exit(main())
