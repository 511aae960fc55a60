"""Completion, as bash itself runs it from the script that the command prints."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

import togvej

pytestmark = pytest.mark.skipif(not shutil.which("bash"), reason="there is no bash")

TAB = """
eval "$(togvej --show-completion)"
COMP_WORDS=(togvej "$@") COMP_CWORD=$#
read -ra spec < <(complete -p togvej)
"${spec[-2]}" togvej
printf '%s\\n' "${COMPREPLY[@]}"
"""


@pytest.mark.parametrize(
    ("typed", "offered"),
    [
        (["sch"], ["schema"]),
        (["export", "s-b"], ["s-bane-mine.yaml", "s-bane"]),
        (["run", "s-bane-m"], ["s-bane-mine.yaml", "s-bane-morning"]),
        (["test", "--without", "Def.792"], ["Def.792"]),
    ],
)
def test_bash_completes_commands_bundled_names_files_and_clauses(tmp_path, typed, offered):
    (tmp_path / "togvej").write_text(f"#!{sys.executable}\nfrom togvej.cli import main\nmain()\n")
    (tmp_path / "togvej").chmod(0o755)
    (tmp_path / "s-bane-mine.yaml").touch()
    paths = {"PATH": f"{tmp_path}:{os.environ['PATH']}", "PYTHONPATH": str(Path(togvej.__file__).parent.parent)}
    done = subprocess.run(
        ["bash", "-c", TAB, "bash", *typed], cwd=tmp_path, env=os.environ | paths, capture_output=True, text=True
    )
    assert (done.stdout.split(), done.stderr) == (offered, "")
