# SPDX-License-Identifier: GPL-2.0
"""Steps in when the program imports certain modules."""
from __future__ import annotations

import importlib
import sys
from collections.abc import Callable, Sequence
from importlib.machinery import ModuleSpec
from types import ModuleType
from typing import Any, Union

# A real library, or the error that its import gave
Library = Union[ModuleType, Exception]


class Importer:
    """A finder and loader for sys.meta_path. It imports nothing before the program does."""

    def __init__(self) -> None:
        self._stand_ins: dict[str, Callable[[Library], dict[str, Any]]] = {}
        self._patches: dict[str, Callable[[ModuleType], None]] = {}
        self._libraries: dict[str, Library] = {}
        self._passing: set[str] = set()  # The names whose real modules are being imported
        sys.meta_path.insert(0, self)

    def stand_in(self, name: str, names_for: Callable[[Library], dict[str, Any]]) -> None:
        """Give the program a module that has these names, and all others of the real one."""
        self._stand_ins[name] = names_for
        sys.modules.pop(name, None)

    def patch(self, name: str, change: Callable[[ModuleType], None]) -> None:
        """Change the real module, if there is one."""
        if name in sys.modules:
            change(sys.modules[name])
        else:
            self._patches[name] = change

    def _import_real(self, name: str) -> ModuleType:
        self._passing.add(name)
        try:
            return importlib.import_module(name)
        finally:
            self._passing.discard(name)

    def library(self, name: str) -> Library:
        """The real library behind a stand-in."""
        if name not in self._libraries:
            try:
                self._libraries[name] = self._import_real(name)
            except Exception as error:  # RPi.GPIO raises RuntimeError on any other board.
                # The error's own traceback would keep the program's globals alive at its exit.
                self._libraries[name] = ImportError(str(error))
            sys.modules.pop(name, None)
        return self._libraries[name]

    def find_spec(self, name: str, path: Sequence[str] | None,
                  target: ModuleType | None = None) -> ModuleSpec | None:
        if name in self._passing:
            return None

        others = (finder for finder in sys.meta_path if finder is not self)
        if name in self._stand_ins or name in self._patches and any(
                finder.find_spec(name, path) for finder in others if hasattr(finder, "find_spec")):
            return ModuleSpec(name, self)  # type: ignore[arg-type]
        return None

    def create_module(self, spec: ModuleSpec) -> ModuleType:
        if spec.name in self._patches:
            module = self._import_real(spec.name)
            self._patches[spec.name](module)
            spec.loader_state = module.__spec__
            return module

        library, module = self.library(spec.name), ModuleType(spec.name)
        if isinstance(library, ModuleType):
            vars(module).update(vars(library))
        vars(module).update(self._stand_ins[spec.name](library))
        return module

    def exec_module(self, module: ModuleType) -> None:
        """Give a patched module its own spec back. The import system has put ours in its place."""
        if module.__spec__ and module.__spec__.loader_state:
            module.__spec__ = module.__spec__.loader_state
