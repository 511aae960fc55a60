"""Install togvej as a user would, from a wheel and from a git URL, and use each copy far from the checkout.

The wheel must be compiled. The copy from git is installed as if there were no C compiler, and must give the same run.
"""

import json
import os
import re
import subprocess
import sys
import tempfile
import threading
import time
import venv
import zipfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from urllib.request import ProxyHandler, build_opener

ROOT = Path(__file__).resolve().parent.parent
PATIENCE = 600
"""Seconds, for any one step. It only keeps a hang from lasting for ever."""

ENVIRONMENT = {key: value for key, value in os.environ.items() if not key.startswith(("PYTHON", "GIT_"))}
PIP = (sys.executable, "-m", "pip", "--quiet", "--disable-pip-version-check")


def call(*command: object, folder: Path, **settings: str) -> str:
    words = [str(word) for word in command]
    done = subprocess.run(
        words, cwd=folder, env=ENVIRONMENT | settings, capture_output=True, text=True, timeout=PATIENCE
    )
    require(done.returncode == 0, f"{' '.join(words)} ended with {done.returncode}:\n{done.stdout}{done.stderr}")
    return done.stdout


def require(holds: object, complaint: str) -> None:
    if not holds:
        raise SystemExit(complaint)


def snapshot(folder: Path) -> Path:
    """A repository of the files as they are now, committed or not, so that both installs are of the same code."""
    repository = folder / "repository"
    call("git", "init", "--quiet", repository, folder=folder)
    git = ("git", f"--git-dir={repository / '.git'}", f"--work-tree={ROOT}")
    call(*git, "add", "--all", folder=ROOT)
    author = ("-c", "user.name=togvej", "-c", "user.email=togvej@example.invalid", "-c", "commit.gpgsign=false")
    call(*git, *author, "commit", "--quiet", "--message=Snapshot", folder=ROOT)
    return repository


def build_wheel(folder: Path, repository: Path) -> Path:
    call(*PIP, "wheel", "--no-deps", "--wheel-dir", folder, ROOT, folder=folder)
    (wheel,) = folder.glob("togvej-*.whl")
    sources = call("git", "ls-files", "-z", "src", folder=repository).split("\0")
    with zipfile.ZipFile(wheel) as archive:
        missing = {name.removeprefix("src/") for name in sources if name} - set(archive.namelist())
    require(not missing, f"the wheel lacks {', '.join(sorted(missing))}")
    return wheel


def install(folder: Path, *what: object, **settings: str) -> Path:
    """Into a new environment in the folder. Gives its site-packages."""
    venv.create(folder / "venv", symlinks=True)
    call(*PIP, "--python", folder / "venv/bin/python", "install", "--no-compile", *what, folder=folder, **settings)
    return next(folder.glob("venv/lib/python*/site-packages"))


def use(folder: Path, compiled: bool) -> str:
    """Gives the digest of a run."""
    python, togvej = folder / "venv/bin/python", folder / "venv/bin/togvej"
    ran = json.loads(call(togvej, "run", "crossing", "--json", "--report", "report.html", folder=folder))
    require({train["status"] for train in ran["trains"].values()} == {"finished"}, "a bundled train did not finish")
    script = "import togvej; print(togvej.load('crossing').run_until().digest, togvej.__file__)"
    digest, origin = call(python, "-c", script, folder=folder).strip().split(maxsplit=1)
    require(Path(origin).is_relative_to(folder), f"togvej was imported from {origin}")
    require(digest == ran["digest"], "the API and the command disagree")
    engine = call(python, "-c", "import togvej.simulation.engine as engine; print(engine.__file__)", folder=folder)
    require(("_compiled" in engine) == compiled, f"the engine is {engine}")
    call(togvej, "new", "mine", folder=folder)
    call(togvej, "run", "mine/scenario.yaml", folder=folder)
    visit_server(togvej, folder)
    return digest


def visit_server(togvej: Path, folder: Path) -> None:
    command = [str(togvej), "serve", "--host", "127.0.0.1", "--port", "0"]
    with subprocess.Popen(command, cwd=folder, env=ENVIRONMENT, stdout=subprocess.PIPE, text=True) as server:
        watchdog = threading.Timer(PATIENCE, server.kill)
        watchdog.start()
        try:
            links = (re.search(r"http://127\.0\.0\.1:\d+", line) for line in server.stdout)
            link = next(filter(None, links), None)
            require(link, "the server printed no link")
            page = fetch(f"{link[0]}/")
            script = re.search(r'src="(/client/[\w/]+\.js)"', page)
            require(script, "the server's page names no script")
            served, source = fetch(link[0] + script[1]), ROOT / f"src/togvej/server{script[1]}"
            require(served == source.read_bytes().decode(), f"{script[1]} is not the client's")
        finally:
            server.terminate()
            server.wait()
            watchdog.cancel()


def fetch(address: str) -> str:
    """Straight from our own server, whatever proxy the environment names."""
    with build_opener(ProxyHandler({})).open(address, timeout=PATIENCE) as answer:
        return answer.read().decode()


def main() -> None:
    began = time.monotonic()
    with tempfile.TemporaryDirectory(prefix="togvej-installs-") as name, ThreadPoolExecutor() as pool:
        folder = Path(name).resolve()
        repository, from_wheel, from_git = snapshot(folder), folder / "from-wheel", folder / "from-git"
        cloned = pool.submit(install, from_git, "--no-deps", f"git+{repository.as_uri()}", CC="no-such-compiler")
        libraries = install(from_wheel, build_wheel(folder, repository))
        # To install the same libraries again would take as long again, and show nothing new.
        (cloned.result() / "libraries.pth").write_text(f"{libraries}\n")
        digests = set(pool.map(use, (from_wheel, from_git), (True, False)))
        require(len(digests) == 1, "the compiled engine and the plain one disagree")
    print(f"Installed from a wheel and from git, and used both, in {time.monotonic() - began:.0f} s.")


if __name__ == "__main__":
    main()
