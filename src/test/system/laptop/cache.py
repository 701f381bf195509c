"""Folders that are slow to build, kept outside the checkout and shared between runs."""

import fcntl
import hashlib
import os
import shutil
import sys
import tempfile
import time
from collections.abc import Callable, Iterable
from pathlib import Path

KEPT_OF_EACH_KIND = 4
# Several checkouts may be at work, so a layer that was used this lately stays whatever the count.
KEPT_FOR_S = 30 * 60


def home() -> Path:
    base = os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache"
    return Path(base, "nitsd-laptop")


def digest(inputs: Iterable[Path | str]) -> str:
    """Hashes strings, the contents of files, and everything in folders."""
    hasher = hashlib.sha256()
    for item in inputs:
        if isinstance(item, str):
            hasher.update(item.encode())
        elif item.is_dir():
            hasher.update(digest(sorted(item.iterdir())).encode())
        else:
            hasher.update(item.name.encode() + item.read_bytes())
    return hasher.hexdigest()[:16]


def layer(kind: str, inputs: Iterable[Path | str], build: Callable[[Path], None]) -> Path:
    """Returns the folder that `build` fills for these inputs, building it at most once.

    The folder's name is unique to one build, so a layer on top can take it as an input.
    """
    home().mkdir(parents=True, exist_ok=True)
    stem = f"{kind}-{digest(inputs)}"
    with open(home() / f"{kind}.lock", "w") as lock:
        folder = find(stem)
        if folder is None:
            fcntl.flock(lock, fcntl.LOCK_EX)
            folder = find(stem) or create(kind, stem, build)
    (folder / "used").touch()
    return folder


def find(stem: str) -> Path | None:
    return next((mark.parent for mark in home().glob(f"{stem}-*/used")), None)


def create(kind: str, stem: str, build: Callable[[Path], None]) -> Path:
    evict(kind)
    print(f"laptop: building the {kind} layer", file=sys.stderr)
    started = time.monotonic()
    folder = Path(tempfile.mkdtemp(prefix=f"{stem}-", dir=home()))
    build(folder)
    (folder / "used").touch()
    print(f"laptop: built the {kind} layer in {time.monotonic() - started:.0f} s", file=sys.stderr)
    return folder


def evict(kind: str) -> None:
    """Removes failed builds and the layers unused for longest. The caller holds the kind's lock."""
    marks = sorted(home().glob(f"{kind}-*/used"), key=os.path.getmtime, reverse=True)
    kept = {mark.parent for mark in marks[:KEPT_OF_EACH_KIND - 1]}
    kept |= {mark.parent for mark in marks if mark.stat().st_mtime > time.time() - KEPT_FOR_S}
    for folder in set(home().glob(f"{kind}-*")) - kept:
        shutil.rmtree(folder)
