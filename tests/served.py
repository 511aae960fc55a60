"""A real `togvej serve` in a process of its own, on loopback, and clients for it."""

import itertools
import re
import subprocess
import sys
import time

import httpx

_ids = itertools.count()


class Server:
    def __init__(self, folder, *arguments, port=0, **popen):
        command = [sys.executable, "-m", "togvej", "serve", "--port", str(port), "--journals", str(folder), *arguments]
        self.process = subprocess.Popen(command, stdout=subprocess.PIPE, text=True, **popen)
        self.folder = folder
        found = next(filter(None, (re.search(r"(http://\S+:(\d+))/#key=(\S+)", line) for line in self.process.stdout)))
        self.link, self.url, self.port, self.key = found[0], found[1], int(found[2]), found[3]
        self.instructor = Client(self.url, self.key, "/api")

    def start(self, exercise="02-failed-train", **more):
        """The instructor's client for a new exercise, with its `id` and a client for each of its `seats`."""
        return self.join(self.instructor.post("/exercises", exercise=exercise, **more))

    def join(self, listing):
        room = Client(self.url, self.key, f"/api/exercises/{listing['id']}")
        room.id, room.seats = listing["id"], [Client(self.url, seat["token"], "/api/seat") for seat in listing["seats"]]
        return room

    def stop(self, *, kill=False):
        (self.process.kill if kill else self.process.terminate)()
        self.process.wait(20)
        self.process.stdout.close()

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.stop()


class Client:
    http = httpx.Client(trust_env=False, timeout=60)

    def __init__(self, url, token, base):
        self.url, self.token, self.base = url, token, base
        self.link = f"{url}/seat#{token}"

    def raw(self, method, path="", headers=None, **more):
        headers = {"Authorization": f"Bearer {self.token}", **(headers or {})}
        return self.http.request(method, self.url + self.base + path, headers=headers, **more)

    def ask(self, method, path="", body=None):
        while (response := self.raw(method, path, json=body)).status_code == 429:
            time.sleep(0.1)
        assert response.is_success, response.text
        return response.json() if "json" in response.headers["content-type"] else response.content

    def get(self, path=""):
        return self.ask("GET", path)

    def post(self, path, **body):
        return self.ask("POST", path, body)

    def clock(self, **body):
        return self.ask("PUT", "/clock", body)

    def command(self, type, id=None, **command):
        return self.post("/commands", id=id or f"c{next(_ids)}", command={"type": type, **command})

    def act(self, do, id=None, **fields):
        return self.command("act", id, do=do, fields={key.rstrip("_"): value for key, value in fields.items()})

    def items(self, kind=None):
        items = self.get()["items"]
        return items if kind is None else [item for key, item in items.items() if key.startswith(f"{kind}:")]

    def until(self, condition):
        """Polls the screen. The limit only keeps a broken test from hanging."""
        for _ in range(1200):
            if found := condition(self.items()):
                return found
            time.sleep(0.05)
        raise AssertionError("the screen never showed it")
