# SPDX-License-Identifier: GPL-2.0
"""Runs a script or a module as python3 itself would.

runpy cannot do that. It puts the old __main__ and sys.argv back when the program's last line has
run, although the program's threads and exit handlers still need them.
"""
from __future__ import annotations

import builtins
import importlib.util
import os
import pkgutil
import sys
from importlib.machinery import ModuleSpec, SourceFileLoader, SourcelessFileLoader
from types import CodeType, ModuleType, TracebackType
from typing import NoReturn


def _fail(message: str, status: int) -> NoReturn:
    print(f"textlcd: {message}", file=sys.stderr)
    sys.exit(status)


def _become_main(spec: ModuleSpec | None) -> ModuleType:
    main = importlib.util.module_from_spec(spec) if spec else ModuleType("__main__")
    vars(main).update(__name__="__main__", __builtins__=builtins)
    sys.modules["__main__"] = main
    return main


def _code_of(spec: ModuleSpec) -> CodeType:
    code: CodeType | None = getattr(spec.loader, "get_code")(spec.name)
    return code or _fail(f"{spec.name} has no Python code to run", 1)


def _find_module(name: str) -> ModuleSpec:
    if name.startswith("."):
        _fail("Relative module names not supported", 1)
    try:
        spec = importlib.util.find_spec(name)
        if spec and spec.submodule_search_locations is not None:
            spec = importlib.util.find_spec(name := f"{name}.__main__")
    except ModuleNotFoundError as error:
        if not f"{name}.".startswith(f"{error.name}."):  # A package's own import has failed.
            raise
        spec = None
    return spec or _fail(f"No module named {name}", 1)


def _load_module(name: str) -> tuple[CodeType, ModuleType]:
    spec = _find_module(name)
    sys.argv[0] = spec.origin or name
    return _code_of(spec), _become_main(spec)


def _load_script(path: str) -> tuple[CodeType, ModuleType]:
    # With -I or -P, Python puts neither the current folder nor a script's own first in sys.path.
    is_first_ours = not (sys.flags.isolated or getattr(sys.flags, "safe_path", False))
    path = os.path.join(os.getcwd(), path)

    importer = pkgutil.get_importer(path)
    if importer:  # A folder or a zip file
        sys.path[:is_first_ours] = [path]
        spec = (getattr(importer, "find_spec")("__main__") or
                _fail(f"can't find '__main__' module in {path!r}", 1))
        return _code_of(spec), _become_main(spec)

    loader = (SourcelessFileLoader if path.endswith(".pyc") else SourceFileLoader)("__main__", path)
    try:
        source = loader.get_data(path)
    except OSError as error:
        _fail(f"can't open file {path!r}: {error.strerror}", 2)

    if is_first_ours:
        sys.path[0] = os.path.dirname(os.path.realpath(path))
    main = _become_main(None)
    vars(main).update(__file__=path, __cached__=None, __loader__=loader)
    if isinstance(loader, SourcelessFileLoader):
        return _code_of(ModuleSpec("__main__", loader)), main
    return compile(source, path, "exec", dont_inherit=True), main


def _hide_our_frames() -> None:
    """Make the traceback that Python is about to print start in the program."""
    hook = sys.excepthook

    def report(kind: type[BaseException], error: BaseException,
               frames: TracebackType | None) -> None:
        while frames and frames.tb_frame.f_globals is not globals():
            frames = frames.tb_next
        while frames and frames.tb_frame.f_globals is globals():
            frames = frames.tb_next
        sys.excepthook = hook
        hook(kind, error.with_traceback(frames), frames)

    sys.excepthook = report


def run(words: list[str], is_module: bool) -> None:
    """The first word names the program, and the others are its arguments."""
    sys.argv[:] = words
    try:
        code, main = _load_module(words[0]) if is_module else _load_script(words[0])
        exec(code, vars(main))
    except SystemExit:
        raise
    except BaseException:
        _hide_our_frames()
        raise
