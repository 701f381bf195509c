"""The laptop's image, layer by layer: root, kernel, initramfs, booted, installed, logged in."""

import dataclasses
import subprocess
import sys
import tarfile
import tempfile
from pathlib import Path

import cache
from machine import JOB_DISK_BYTES, Failure, Image, Machine

HERE = Path(__file__).resolve().parent
IMAGE = HERE / "image"
GUEST = HERE / "guest"
EXTRAS = HERE / "extras"
PLAIN_SUITE = "bookworm"
SNAPSHOT_LIMIT_S = 1200


def write_job(disk: Path, script: Path | None, files: list[Path]) -> None:
    """Packs the guest's tools, the script and its files. A folder gives its contents."""
    def owned_by_root(entry: tarfile.TarInfo) -> tarfile.TarInfo:
        entry.uid = entry.gid = 0
        # The guest's clock is set in whole seconds, and tar warns of files from the future.
        entry.mtime = int(entry.mtime)
        entry.uname = entry.gname = "root"
        entry.mode |= 0o555 if entry.mode & 0o100 else 0o444
        return entry

    with open(disk, "wb") as out:
        with tarfile.open(fileobj=out, mode="w", dereference=True) as archive:
            archive.add(GUEST, "opt/laptop", filter=owned_by_root)
            archive.add(GUEST, "job", recursive=False, filter=owned_by_root)
            if script is not None:
                archive.add(script, "opt/laptop/script", filter=owned_by_root)
            for file in files:
                archive.add(file, "job" if file.is_dir() else f"job/{file.name}", filter=owned_by_root)
        if out.tell() > JOB_DISK_BYTES:
            raise Failure(f"the files come to more than {JOB_DISK_BYTES >> 20} MiB")
        # A snapshot remembers the disk's size.
        out.truncate(JOB_DISK_BYTES)


def words_in(*lists: Path) -> list[str]:
    """The names in files that hold names, blanks and # comments."""
    lines = [line for file in lists for line in file.read_text().splitlines()]
    return sorted({word for line in lines for word in line.partition("#")[0].split()})


def built_by_script(kind: str, script: Path, inputs: list[Path], *arguments: Path | str) -> Path:
    """An argument that is a path counts by its contents, so that checkouts can share the layer."""
    def build(folder: Path) -> None:
        done = subprocess.run([script, folder, *arguments], stdout=subprocess.PIPE, stderr=subprocess.STDOUT)
        if done.returncode != 0:
            raise Failure(f"{script} failed:\n{done.stdout[-4000:].decode(errors='replace')}")

    return cache.layer(kind, [script, *inputs, *arguments], build)


def snapshot(kind: str, image: Image, commands: str, files: list[Path]) -> Image:
    """Saves the guest, idle, after it has booted and has run the shell's `commands`."""
    def build(folder: Path) -> None:
        with tempfile.TemporaryDirectory() as scratch:
            job, script = Path(scratch, "job"), Path(scratch, "script")
            script.write_text(commands)
            write_job(job, script, files)
            with Machine(image, folder / "disk", job, SNAPSHOT_LIMIT_S) as machine:
                machine.wait_until_running()
                if commands:
                    if image.memory is None:
                        machine.next_mark(sys.stderr.buffer)
                    if machine.run_job(sys.stderr.buffer) != 0:
                        raise Failure(f"the {kind} layer's script failed in the guest")
                machine.next_mark(sys.stderr.buffer)
                machine.save(folder / "memory")

    qemu = subprocess.run(["qemu-system-x86_64", "--version"], capture_output=True, text=True, check=True).stdout
    job_inputs: list[Path | str] = [commands, GUEST, *files] if commands else []
    folder = cache.layer(kind, [repr(image), qemu, HERE / "machine.py", *job_inputs], build)
    return dataclasses.replace(image, disk=folder / "disk", memory=folder / "memory")


def root(suite: str) -> Path:
    more = EXTRAS.glob("*/packages") if suite == PLAIN_SUITE else [IMAGE / "desktops.packages"]
    packages = words_in(IMAGE / "laptop.packages", *more)
    return built_by_script(suite, IMAGE / "root.sh", [], suite, *packages) / "root.img"


def cold(suite: str) -> Image:
    kernel = built_by_script("kernel", IMAGE / "kernel.sh", [])
    sources = [HERE / "module", HERE / "display", *sorted(EXTRAS.glob("*/"))]
    carried = [IMAGE / "init", IMAGE / "agent", IMAGE / "laptop-agent.service"]
    initramfs = built_by_script("initramfs", IMAGE / "initramfs.sh", carried, str(kernel), *sources)
    return Image(kernel / "vmlinuz", initramfs / "initramfs", root(suite), display=suite != PLAIN_SUITE)


def image_of(suite: str, deb: Path | None, desktop: str | None) -> Image:
    set_up = "" if suite == PLAIN_SUITE else (IMAGE / "desktops.sh").read_text()
    image = snapshot(f"booted.{suite}", cold(suite), set_up, [])
    if deb is not None:
        image = snapshot(f"installed.{suite}", image, (IMAGE / "install.sh").read_text(), [deb])
    if desktop is not None:
        image = snapshot(f"{desktop}.{suite}", image, f"laptop login {desktop}", [])
    return image
