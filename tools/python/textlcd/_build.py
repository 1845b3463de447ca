# SPDX-License-Identifier: GPL-2.0-only
"""Compiling libtextlcd with only cc and awk: for pip, and for a package that is in a checkout."""
import atexit
import os
import shlex
import shutil
import subprocess
import tempfile
from pathlib import Path

NAME = "libtextlcd.so.1"
_SOURCES = ("tools/lib/*.[ch] driver/text/*.[ch] driver/screen/*.[ch] driver/screen/*.awk "
            "driver/screen/data/*.txt driver/*.h driver/glass/*.h driver/uapi/linux/*.h")


def sources(top: Path) -> list[Path]:
    return [path for pattern in _SOURCES.split() for path in sorted(top.glob(pattern))]


def _compiler() -> list[str]:
    return shlex.split(os.environ.get("CC") or ("cc" if shutil.which("cc") else "gcc"))


def can_build(top: Path) -> bool:
    return (top / "tools/lib/textlcd.h").exists() and bool(shutil.which(_compiler()[0]))


def build(top: Path, library: Path) -> None:
    """Build it from the project in the folder top, or raise OSError."""
    def of_kind(suffix: str) -> list[Path]:
        return [path for path in sources(top) if path.suffix == suffix]

    if not can_build(top):
        raise OSError("there is no C compiler" if sources(top) else "its source is not there")
    library.parent.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(dir=library.parent) as work:
        try:
            Path(work, "tables.h").write_bytes(subprocess.check_output(
                ["awk", "-f", *of_kind(".awk"), *of_kind(".txt")],
                env={**os.environ, "LC_ALL": "C"}))
            subprocess.check_call([
                *_compiler(), "-std=gnu11", "-O2", "-s", "-D_GNU_SOURCE", "-DSHARED_LIBRARY",
                "-pthread", "-shared", "-fPIC", "-fvisibility=hidden", f"-I{work}",
                f"-I{top}/driver", f"-I{top}/driver/uapi", *of_kind(".c"), "-o", f"{work}/{NAME}"])
        except subprocess.CalledProcessError as error:
            raise OSError(f"{error.cmd[0]} has failed") from None
        os.replace(f"{work}/{NAME}", library)


def build_for_checkout() -> Path:
    """Return a library that is as new as the checkout. It is kept in the user's cache."""
    top = Path(__file__).resolve().parent.parent.parent.parent
    newest = max((path.stat().st_mtime_ns for path in sources(top)), default=0)
    cache = Path(os.environ.get("XDG_CACHE_HOME") or os.path.expanduser("~/.cache"))
    library = cache / "textlcd/python" / f"{os.uname().machine}-{newest}" / NAME
    if not library.exists():
        try:
            build(top, library)
        except OSError:
            # A service's user may have no cache.
            folder = tempfile.mkdtemp()
            atexit.register(shutil.rmtree, folder, ignore_errors=True)
            build(top, library := Path(folder, NAME))
    return library
