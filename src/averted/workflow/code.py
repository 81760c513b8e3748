"""Digests of the code that a rule can run. Snakemake cannot see into the package, so rules carry these as params.

A digest starts from a rule's script and follows every name to its definition. It leaves out comments, docstrings,
and the functions, classes, methods and constants that nothing on the way names. In doubt it takes more.
"""

import contextlib
import hashlib
import json
from collections.abc import Iterable
from functools import cache, cached_property
from pathlib import Path

from averted.core.files import write_text
from averted.shipped import PACKAGE, ROOT
from averted.workflow.definitions import Module, Piece

REMEMBERED = Path(".snakemake") / "digests.json"
# These list what a study may choose from, and each rule names the modules that its study chose.
CHOICES = ("averted.models.registry", "averted.config.papers")
# How a job is run has no bearing on its output.
MACHINERY = ("averted.workflow", "averted.shipped")


class Code:
    """The package in a folder, as it is when first read."""

    def __init__(self, package: Path = PACKAGE, scripts: Path = ROOT / "scripts") -> None:
        self.package, self.scripts = package, scripts
        self._parsed: dict[str, Module] = {}

    @cached_property
    def files(self) -> dict[str, bytes]:
        """By their paths from the package's folder, such as `core/files.py`."""
        found = {}
        for path in sorted(self.package.rglob("*")):
            parts = path.relative_to(self.package).parts
            hidden = parts[0] == "_workflow" or "__pycache__" in parts or path.name.startswith(".")
            if not hidden and path.is_file():
                found["/".join(parts)] = path.read_bytes()
        return found | {f"/{path.name}": path.read_bytes() for path in sorted(self.scripts.glob("*.py"))}

    def file(self, module: str) -> str | None:
        """A module's key in `files`. A script is named as `/fit`."""
        return self._by_module.get(module)

    def data_named(self, path: str) -> list[str]:
        """The keys of the files, other than code, that have the same name as `path`."""
        return self._data_by_name.get(path.rpartition("/")[2], [])

    @cached_property
    def _by_module(self) -> dict[str, str]:
        return {_module_of(file): file for file in self.files if file.endswith(".py")}

    @cached_property
    def _data_by_name(self) -> dict[str, list[str]]:
        found: dict[str, list[str]] = {}
        for file in self.files:
            if not file.endswith(".py"):
                found.setdefault(file.rpartition("/")[2], []).append(file)
        return found

    def module(self, name: str) -> Module:
        if name not in self._parsed:
            if (file := self.file(name)) is None:
                raise ModuleNotFoundError(f"A rule depends on {name}, and there is no such module.")
            package = name if file.endswith("__init__.py") else name.rpartition(".")[0]
            self._parsed[name] = Module(self.files[file], package)
        return self._parsed[name]

    def digest(self, script: str, *modules: str, without: str = "") -> str:
        return _checksum(sorted(Reach(self, script, modules, without).found))


class Reach:
    """All that a script and some modules can run. `without` is an import of the script that this job skips."""

    def __init__(self, code: Code, script: str, modules: Iterable[str] = (), without: str = "") -> None:
        self.code, self.skipped = code, (f"/{script}", without)
        self.found: set[tuple[str, ...]] = set()
        """A module with a definition and its checksum, or with a name and where it was imported from."""
        self._done: set[tuple[str, ...]] = set()
        self._words: set[str] = set()
        self._methods: list[tuple[str, str, str, list[Piece]]] = []
        self._any_method = False
        self._waiting: list[tuple[str, tuple[str, ...]]] = [(each, ()) for each in (f"/{script}", *modules)]
        while self._waiting or self._take_named_methods():
            if self._waiting:
                self._use(*self._waiting.pop())

    def _use(self, name: str, dotted: tuple[str, ...]) -> None:
        """Take what `dotted` means in a module, or with no name the whole module."""
        if name.startswith(MACHINERY) or not self._first(name, *dotted):
            return
        module = self._import(name)
        if not dotted:
            bound = [tuple(alias.split(".")) for alias, *_ in module.always.imports]
            self._waiting += [(name, each) for each in (*bound, *((key,) for key in module.definitions))]
            return
        if dotted[0] in module.definitions and self._first("defined", name, dotted[0]):
            for piece in module.definitions[dotted[0]]:
                self._take(name, dotted[0], piece)
        self._follow(name, dotted, module.always)
        if self.code.file(inner := f"{name}.{dotted[0]}"):
            self._waiting.append((inner, dotted[1:]))

    def _import(self, name: str) -> Module:
        module = self.code.module(name)
        if not name.startswith(MACHINERY) and self._first("imported", name):
            if "." in name:
                self._import(name.rpartition(".")[0])
            self._take(name, "", module.always)
        return module

    def _take(self, name: str, label: str, piece: Piece) -> None:
        self.found.add((name, label, piece.checksum))
        self._words |= piece.words
        self._any_method |= piece.computes_names
        self._methods += [(name, label, *method) for method in piece.methods.items()]
        for _, origin, part in piece.imports:
            if origin.partition(".")[0] == "averted" and (name, origin) != self.skipped:
                self._import(inner if self.code.file(inner := f"{origin}.{part}") else origin)
        for dotted in piece.names:
            self._waiting.append((name, dotted))
            self._follow(name, dotted, piece)
        self._take_unnamed(name, piece)

    def _follow(self, name: str, dotted: tuple[str, ...], piece: Piece) -> None:
        """Through whichever of a piece's imports bind the start of `dotted`."""
        for alias, origin, part in piece.imports_of(dotted[0]):
            bound = tuple(alias.split("."))
            if (name, origin) == self.skipped:
                continue
            if part != "*":
                self.found.add((name, alias, origin, part or ""))
            if origin.partition(".")[0] != "averted":
                continue
            if part == "*":
                self._waiting.append((origin, ()))
            elif len(bound) > 1:
                self._waiting.append((bound[0], dotted[1:]))
            else:
                self._waiting.append((origin, (*filter(None, [part]), *dotted[1:])))

    def _take_unnamed(self, name: str, piece: Piece) -> None:
        """What a piece may reach by a string: modules that it imports by name, and files of the package."""
        package = self.code.module(name).package
        folder = "".join(f"{part}/" for part in package.split(".")[1:])
        called = {part for dotted in piece.names for part in dotted}
        if name not in CHOICES:
            self._waiting += [(word, ()) for word in piece.words if "." in word and self.code.file(word)]
        searches = package and name not in CHOICES and called & {"import_module", "__import__"}
        reads = package and ("__file__" in called or "importlib.resources" in self._libraries(name, piece))
        data = [file for word in piece.words if "." in word for file in self.code.data_named(word)]
        for file in self.code.files if searches or reads else ():
            if not file.startswith(folder) or file.startswith("/"):
                continue
            if searches and file.endswith(".py"):
                self._waiting.append((_module_of(file), ()))
            elif reads and not file.endswith(".py"):
                data.append(file)
        self.found |= {(file, hashlib.sha256(self.code.files[file]).hexdigest()) for file in data}

    def _libraries(self, name: str, piece: Piece) -> set[str]:
        """The modules, and the names in them, that a piece uses."""
        used = {dotted[0] for dotted in piece.names}
        return {
            each
            for alias, origin, part in (*self.code.module(name).always.imports, *piece.imports)
            if alias.partition(".")[0] in used
            for each in (origin, f"{origin}.{part}")
        }

    def _take_named_methods(self) -> bool:
        """An object's class is not known without running it, so a method counts if anything has its name."""
        waiting, self._methods, taken = self._methods, [], False
        for name, owner, method, pieces in waiting:
            if self._any_method or method in self._words:
                taken = True
                for piece in pieces:
                    self._take(name, f"{owner}.{method}", piece)
            else:
                self._methods.append((name, owner, method, pieces))
        return taken

    def _first(self, *key: str) -> bool:
        new = key not in self._done
        self._done.add(key)
        return new


@cache
def digest(script: str, *modules: str, without: str = "", folder: str = "") -> str:
    """Of scripts/<script>.py, of `modules` that it imports by name, and of every other file under `folder`."""
    code, known = _installed()
    key = " ".join((script, *modules, without, folder))
    if key not in known:
        files = {
            name: content
            for name, content in code.files.items()
            if folder and name.startswith(f"{folder}/") and not name.endswith(".py")
        }
        known[key] = _checksum((code.digest(script, *modules, without=without), files))
        if REMEMBERED.parent.is_dir():
            with contextlib.suppress(OSError):
                write_text(REMEMBERED, json.dumps(known))
    return known[key]


@cache
def _installed() -> tuple[Code, dict[str, str]]:
    """The code, and the digests that earlier runs found for these very files: parsing takes a second."""
    code = Code()
    stamp = {
        "": hashlib.sha256(b"".join(name.encode() + each for name, each in code.files.items())).hexdigest()
    }
    with contextlib.suppress(OSError, ValueError, AttributeError):
        if (known := json.loads(REMEMBERED.read_text(encoding="utf-8"))).get("") == stamp[""]:
            return code, known
    return code, stamp


def _module_of(file: str) -> str:
    if file.startswith("/"):
        return file.removesuffix(".py")
    return f"averted/{file}".removesuffix(".py").removesuffix("/__init__").replace("/", ".")


def _checksum(value: object) -> str:
    return hashlib.sha256(repr(value).encode()).hexdigest()[:16]
