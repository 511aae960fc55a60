"""The debrief as one HTML file that needs no server: the client's own modules, with the data inside."""

import base64
import hashlib
import html
import json
import re
from pathlib import Path, PurePosixPath
from posixpath import normpath

import msgspec

from togvej.exercise.words import Data
from togvej.report.wording import Language

CLIENT = Path(__file__).parent / "client"

_IMPORT = re.compile(r'from "(\.[^"]+)"')
_START = 'import { showDebrief } from "debrief/page.js"; showDebrief(JSON.parse(document.getElementById("data").text));'


def debrief_page(data: Data, language: Language) -> str:
    modules: dict[str, str] = {}
    _gather("debrief/page.js", modules)
    imports = json.dumps({"imports": modules})
    style = "".join(path.read_text(encoding="utf-8") for path in sorted((CLIENT / "style").glob("*.css")))
    policy = f"default-src 'none'; script-src data: {_digest(imports)} {_digest(_START)}; style-src {_digest(style)}"
    payload = msgspec.json.encode(data).decode().replace("<", "\\u003c")
    return f"""<!doctype html>
<html lang="{language}" data-language="{language}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="{policy}">
<title>{html.escape(data["title"][language == "da"])} · togvej</title>
<style>{style}</style>
<script type="importmap">{imports}</script>
<script type="application/json" id="data">{payload}</script>
<script type="module">{_START}</script>
</head>
<body></body>
</html>
"""


def _gather(name: str, modules: dict[str, str]) -> None:
    """A module inside a page has no folder, so each import is rewritten to the name that the import map has."""

    def by_name(match: re.Match[str]) -> str:
        imported = normpath(PurePosixPath(name).parent / match[1])
        if imported not in modules:
            _gather(imported, modules)
        return f'from "{imported}"'

    modules[name] = ""
    source = _IMPORT.sub(by_name, (CLIENT / name).read_text(encoding="utf-8"))
    modules[name] = f"data:text/javascript;charset=utf-8;base64,{base64.b64encode(source.encode()).decode()}"


def _digest(text: str) -> str:
    return f"'sha256-{base64.b64encode(hashlib.sha256(text.encode()).digest()).decode()}'"
