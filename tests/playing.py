"""Playing an exercise without a server, as a person would: from the seat's own screen and nothing else."""

import re
from pathlib import Path

import msgspec

from togvej.exercise.commands import DoAct, Finish, Inject, Seat, Speak
from togvej.exercise.debrief import assessments
from togvej.exercise.keeping import Kept
from togvej.exercise.records import contents_of
from togvej.formats.bundled import bundled
from togvej.formats.events import event_fields
from togvej.formats.sources import gather
from togvej.operations.terms import Role

EXERCISES = sorted(name for name, path in bundled("scenario").items() if path.parent.name == "exercises")


class Game:
    def __init__(self, folder, scenario="02-failed-train", mode="guard", kept=None):
        path = scenario if isinstance(scenario, Path) else bundled("scenario")[scenario]
        self.kept = kept or Kept.start(folder / "game.sqlite", gather(path), mode, lineage="test")
        self.exercise, self.world = self.kept.exercise, self.kept.exercise.world

    def sit(self, role, train=None, person="Ann"):
        seat = Seat(len(self.exercise.seats) + 1, Role(role), train, person)
        self.kept.submit(None, None, seat)
        return Player(self, seat)

    def inject(self, fault, **fields):
        return self.kept.submit(None, None, Inject(fault, fields))

    def wait(self, seconds):
        self.kept.recorder.advance(self.exercise.now + seconds)

    def until(self, condition, *players, step=2):
        """The players do whatever their screens ask of them meanwhile."""
        while not (found := condition()):
            assert self.exercise.now < self.exercise.scenario.end, "the exercise ran out"
            if not any(player.take_a_turn() for player in players):
                self.wait(step)
        return found

    def finish(self):
        self.kept.submit(None, None, Finish())
        return assessments(contents_of(self.kept.journal))

    def acts(self, name):
        return [command for command in self.world.acts if command.act.name == name]


class Player:
    def __init__(self, game, seat):
        self.game, self.seat, self.percent = game, seat, None

    def screen(self, kind=None):
        items = msgspec.json.decode(msgspec.json.encode(self.game.kept.recorder.screens.items(self.seat)))
        return items if kind is None else [item for key, item in items.items() if key.startswith(f"{kind}:")]

    def act(self, do, **fields):
        return self.game.kept.submit(self.seat.id, None, DoAct(do, {k.rstrip("_"): v for k, v in fields.items()}))

    def say(self, what, call=None, **pad):
        return self.game.kept.submit(self.seat.id, None, Speak((call or self.screen("call")[0])["id"], what, pad))

    def steps(self):
        return [step for case in self.screen("case") for step in case["due"]]

    def take_a_turn(self):
        items = self.screen()
        for call in (item for key, item in items.items() if key.startswith("call:")):
            if call["open"] and call["open"][0] != "break_off":
                return self.say(call["open"][0], call, **(self._dictated(call) if call["pad"] else {}))
        for step in (step for key, case in items.items() if key.startswith("case:") for step in case["due"]):
            if step["filled"] and not step["hindrance"] and not step["calling"]:
                return self.act(step["do"], **step["fields"])
        return self._drive(items["cab"], items.get("pad")) if "speed" in items.get("cab", ()) else None

    def _dictated(self, call):
        """Stands in for understanding spoken Danish."""
        order = self.game.exercise.switchboard.calls[call["id"]].message
        return {key: value for key, value in event_fields(order).items() if key not in ("by", "do")}

    def _drive(self, cab, pad):
        if cab["percent"] is None or "drawing_up" in cab["flags"]:
            return None
        if cab["mode"] in ("AM", "SM") and not cab["speed"]:
            return self.act("drive_as_permitted")
        if cab["atp"]:
            return self._drive_a_tram(cab)
        said = pad["details"][0] if pad else ""
        ends = [
            x["in"]
            for x in cab["ahead"]
            if x["kind"] == "marker" and re.search(rf"to {re.escape(x['name'])}(,|$)", said)
        ]
        ends += [x["in"] - 10 for x in cab["ahead"] if x["kind"] not in ("marker", "points", "platform")]
        near = cab["speed"] and min(ends, default=1000) < 14 + (cab["speed"] / 3.6) ** 2 / 2 + cab["speed"] / 3.6
        top = min([cab["permitted"], *map(float, re.findall(r"(\d+) km/h", said))])
        wanted = -100 if near or cab["speed"] > top else 25 if cab["speed"] < top - 4 else 0
        return (
            self.act("set_controller", percent=wanted)
            if wanted != cab["percent"] and (cab["speed"] or "may_move" in cab["flags"])
            else None
        )

    def _drive_a_tram(self, cab):
        """By what is on the screen alone: the lowest limit, and whatever ahead is slower or bids it stop."""
        speed, halts = cab["speed"] / 3.6, ("unsecured", *(() if cab["mode"] == "PASSAGE" else ("stop", "dark")))
        stops = [x["in"] for x in cab["ahead"] if x.get("aspect") in halts]
        targets = [(x["in"], x["board"] / 3.6) for x in cab["ahead"] if x["kind"] == "limit"]
        targets += [(metres - 8, 0) for metres in stops if metres > -1]
        near = any(speed > slow and metres < (speed**2 - slow**2) / 2 + 3 * speed for metres, slow in targets)
        top = min([cab["permitted"], *(limit for _, limit in cab["caps"])])
        wanted = -100 if near or cab["speed"] > top else 25 if cab["speed"] < top - 4 else 0
        can = cab["speed"] or "may_move" in cab["flags"]
        return self.act("set_controller", percent=wanted) if wanted != cab["percent"] and can else None
