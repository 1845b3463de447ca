# SPDX-License-Identifier: GPL-2.0-only
"""Builds libtextlcd into the package, if there is a compiler. The rest is in pyproject.toml."""
import os
import runpy
import shutil
from pathlib import Path

from setuptools import Distribution, setup
from setuptools.command.build_py import build_py
from setuptools.command.sdist import sdist

try:
    from setuptools.command.bdist_wheel import bdist_wheel
except ImportError:
    from wheel.bdist_wheel import bdist_wheel

HERE = Path(__file__).resolve().parent
BUILD = runpy.run_path(str(HERE / "textlcd/_build.py"))
# A source archive cannot reach into the project's other folders, so it has a copy of them.
COPY = "native"
# Before version 21.3, pip builds a copy of this folder, so look where it was started too.
STARTED = Path(os.environ.get("PWD", HERE)) if HERE.name.startswith("pip-req-build") else HERE
TOP = next((top for top in (HERE / COPY, HERE.parent.parent, STARTED, *STARTED.parents)
            if (top / "tools/lib/textlcd.h").exists()), HERE)
NATIVE = BUILD["can_build"](TOP)


class PlatformDistribution(Distribution):
    def has_ext_modules(self) -> bool:
        return bool(NATIVE)


class BuildWithLibrary(build_py):
    def run(self) -> None:
        super().run()
        library = Path(self.build_lib, "textlcd", BUILD["NAME"])
        library.unlink(missing_ok=True)
        try:
            BUILD["build"](TOP, library)
        except OSError as error:
            self.warn(f"the package will need an installed {library.name}: {error}")


class WheelForAnyPython(bdist_wheel):
    def get_tag(self) -> tuple[str, str, str]:
        return "py3", "none", super().get_tag()[2]


class ArchiveWithSources(sdist):
    def make_release_tree(self, base_dir: str, files: list[str]) -> None:
        super().make_release_tree(base_dir, files)
        for source in BUILD["sources"](TOP):
            copy = Path(base_dir, COPY, source.relative_to(TOP))
            copy.parent.mkdir(parents=True, exist_ok=True)
            shutil.copyfile(source, copy)


setup(distclass=PlatformDistribution,
      cmdclass={"build_py": BuildWithLibrary, "bdist_wheel": WheelForAnyPython,
                "sdist": ArchiveWithSources})
