"""A reason as a sentence, in English or Danish."""

from typing import Literal

from togvej.operations.terms import Lack, Role
from togvej.reasons import Reason
from togvej.report.words.reasons import REASON_WORDS
from togvej.report.words.terms import ENUM_WORDS

Language = Literal["en", "da"]

_NAMED_FACTS = {
    "centre": {role: (english.lower(), danish.lower()) for role, (english, danish) in ENUM_WORDS[Role].items()},
    "lack": ENUM_WORDS[Lack],
}
"""Facts that are names from the engine, and so have words of their own."""


def say(reason: Reason, language: Language = "en") -> str:
    danish, facts = language == "da", reason.facts
    if named := [key for key in _NAMED_FACTS if key in facts]:
        facts = facts | {key: _NAMED_FACTS[key][facts[key]][danish] for key in named}
    words = REASON_WORDS[reason.why][danish].format_map(facts)
    return f"{words} ({facts['under']})" if "under" in facts else words
