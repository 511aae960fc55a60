"""Puts the compiled engine into a wheel, if it can be built. An editable install is left as plain Python."""

import os
import subprocess
import sys
import tempfile
from pathlib import Path

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

WANTED = os.environ.get("TOGVEJ_COMPILED") != "0"


class CompileHook(BuildHookInterface):
    def dependencies(self) -> list[str]:
        """The compiler is held to the version that the tests have run on."""
        return ["mypy~=2.5.0", "msgspec>=0.19", "setuptools>=65"] if WANTED else []

    def initialize(self, version: str, build_data: dict) -> None:
        self.scratch = tempfile.TemporaryDirectory(prefix="togvej-wheel-")
        folder = Path(self.scratch.name, "compiled")
        if WANTED and version == "standard":
            subprocess.run([sys.executable, Path(self.root, "tools/compile.py"), folder], check=True)
        if folder.exists():
            build_data["force_include"][str(folder)] = "togvej/_compiled"
            build_data.update(pure_python=False, infer_tag=True)

    def finalize(self, version: str, build_data: dict, artifact_path: str) -> None:
        self.scratch.cleanup()
