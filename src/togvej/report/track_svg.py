"""The track diagram as one SVG file that needs nothing else."""

from itertools import accumulate

from togvej.formats.text import printable
from togvej.layout.layout import Layout
from togvej.report.labels import text_width
from togvej.report.page.render import environment
from togvej.report.phrases import Phrases
from togvej.report.schematic.drawing import draw
from togvej.report.wording import Language
from togvej.report.words.glossaries import glossary_for

MARGIN = 20
HEAD = 104
"""Pixels above the first strip, for the name, the caveat and the legend."""
CAPTION = 30

_SYMBOLS = ("marker", "points", "diamond", "slip", "buffer", "cut")


def track_svg(layout: Layout, language: Language = "en") -> str:
    """The strips lie one below another, each unbroken."""
    words, drawings = Phrases(language, glossary_for(layout)), draw(layout)
    frames = [drawing.frame for drawing in drawings]
    used = {symbol.kind for drawing in drawings for symbol in drawing.symbols}
    legend = ["platform", *(kind for kind in _SYMBOLS if kind in used)]
    lefts = list(accumulate((text_width(words(kind), 12) + 60 for kind in legend), initial=float(MARGIN)))
    tops = list(accumulate((frame.bottom - frame.top + CAPTION for frame in frames), initial=float(HEAD)))
    texts = text_width(layout.name, 22), text_width(words("diagram_about"), 12), lefts[-1]
    text = (
        environment()
        .get_template("track.svg")
        .render(
            t=words,
            name=layout.name,
            legend=zip(legend, lefts, strict=False),
            strips=zip(drawings, tops, strict=False),
            several=len(drawings) > 1,
            width=max(*texts, *(frame.right - frame.left for frame in frames)) + 2 * MARGIN,
            height=tops[-1] + MARGIN,
            margin=MARGIN,
            caption=CAPTION,
        )
    )
    return printable(text)
