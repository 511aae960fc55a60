"""Changes that keep a file well formed, so that they reach what lies behind its parser.

YAML, JSON, XML and CSV are all taken as lines of words, each under a key: the word before it, or its column.
"""

import random
import re
from collections import defaultdict
from collections.abc import Iterable

ODD = (
    *("0", "-1", "1", "2", "0.01", "0.0001", "1e-320", "999", "100000", "1e9", "1e308", "9" * 30, "nan", "inf", "²"),
    *("", "null", "[]", "{}", "[[]]", "true", "-", "å", "a/b", "x" * 300, '"\\0"', '"\\ud800"', "{0}", "%s"),
    *("0:00", "24:00", "336:00", "999:00:00", "0001-01-01", "9999-12-31", "00010101", "99991231", "31-12-9999"),
)

_WORD = re.compile(r"[\w+.\-]+(?::[\w.]+)*")
_KEY = re.compile(r"""(\w+)"?(?:: |:|=|" v=)["\[]*$""")
_NUMBER = re.compile(r"\d+(?:\.\d+)?")
_PAIR = re.compile(r""", "?\w+"?: (?:[^,{}\[\]\n]+|\[[^\[\]\n]*\]|\{[^{}\n]*\})| \w+="[^"]*"|<\w[^<>]*/>""")


def _key(line: str, at: int) -> str:
    named = _KEY.search(line[max(0, at - 30) : at])
    return named[1] if named else str(line.count(",", 0, at) + line.count(";", 0, at))


class Mutator:
    def __init__(self, seeds: Iterable[str]) -> None:
        self.lines = [line for seed in seeds for line in seed.split("\n")]
        self.pairs = sorted({pair for line in self.lines for pair in _PAIR.findall(line)})
        self.words: defaultdict[str, list[str]] = defaultdict(list)
        for line in sorted(set(self.lines)):
            for word in _WORD.finditer(line):
                self.words[_key(line, word.start())].append(word[0])

    def changed(self, text: str, dice: random.Random) -> str:
        lines = text.split("\n")
        for _ in range(dice.choice((1, 1, 1, 2, 3))):
            at, choice = dice.randrange(len(lines)), dice.random()
            if choice < 0.65:
                lines[at] = self._with_another_word(lines, at, dice)
            elif choice < 0.8:
                lines[at] = self._with_other_pairs(lines[at], dice)
            elif choice < 0.88 and len(lines) > 1:
                del lines[at]
            else:
                # A line that starts alike belongs in the same kind of list.
                alike = [line for line in dice.choice((lines, self.lines)) if line[:8] == lines[at][:8]]
                lines.insert(at, dice.choice(alike or lines))
        return "\n".join(lines)

    def _with_another_word(self, lines: list[str], at: int, dice: random.Random) -> str:
        line = lines[at]
        values = [word for word in _WORD.finditer(line) if not re.match(r'"?[:=]|>| \w+=', line[word.end() :])]
        if not values:
            return line
        word = dice.choice(values)
        key, choice = _key(line, word.start()), dice.random()
        if choice < 0.35 and (numbers := list(_NUMBER.finditer(line, *word.span()))):
            word = dice.choice(numbers)
            near = float(word[0]) * dice.choice((0, 0.001, 0.5, 1, 1, 2, 1000)) + dice.choice((0, 0, 1, -1, 1e-5))
            new = f"{near:.10g}".zfill(len(word[0]))
        elif choice < 0.6:
            own = [w[0] for other in lines for w in _WORD.finditer(other) if _key(other, w.start()) == key]
            new = dice.choice(own)
        else:
            new = dice.choice(self.words[key] or ODD if choice < 0.75 else ODD)
        return line[: word.start()] + new + line[word.end() :]

    def _with_other_pairs(self, line: str, dice: random.Random) -> str:
        if not (pairs := list(_PAIR.finditer(line))):
            return line
        pair = dice.choice(pairs)
        other = dice.choice(self.pairs or [""])
        return line[: pair.start()] + dice.choice(("", other, pair[0] + other)) + line[pair.end() :]
