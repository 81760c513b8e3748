"""A module taken apart into its definitions, each with a checksum and the names that it uses."""

import ast
import hashlib
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

# These only wrap a definition. Any other decorator may register it somewhere, so that it runs unnamed.
WRAPPERS = frozenset(
    {"cache", "lru_cache", "cached_property", "property", "staticmethod", "classmethod", "contextmanager"}
    | {"dataclass", "jit", "partial"}
)
# A class with any other base from a library may have its methods called from there.
PLAIN_BASES = frozenset({"NamedTuple", "Protocol"})
# The name that an import binds, its module, and what it takes from there.
Import = tuple[str, str, str | None]


@dataclass
class Piece:
    """A function, a class without its methods, a method, or the rest of a module."""

    tokens: list[Any] = field(default_factory=list)
    names: set[tuple[str, ...]] = field(default_factory=set)
    """Dotted names: `a.b.c` is (a, b, c)."""
    words: set[str] = field(default_factory=set)
    """Attributes and strings, any of which may name a method."""
    imports: list[Import] = field(default_factory=list)
    methods: dict[str, list["Piece"]] = field(default_factory=dict)
    computes_names: bool = False

    @cached_property
    def checksum(self) -> str:
        return hashlib.sha256(repr(self.tokens).encode()).hexdigest()

    def imports_of(self, name: str) -> list[Import]:
        """Those that bind a name, or may."""
        return self._by_name.get(name, []) + self._by_name.get("*", [])

    @cached_property
    def _by_name(self) -> dict[str, list[Import]]:
        found: dict[str, list[Import]] = {}
        for each in self.imports:
            found.setdefault(each[0].partition(".")[0], []).append(each)
        return found


class Module:
    def __init__(self, source: bytes, package: str) -> None:
        self.package = package
        self.always = Piece()
        """What runs on import, and may have an effect whether or not anything names it."""
        self.definitions: dict[str, list[Piece]] = {}
        for statement in ast.parse(source).body:
            if names := _defined(statement):
                piece = self._piece(statement)
                for name in names:
                    self.definitions.setdefault(name, []).append(piece)
            else:
                self._read(statement, self.always)

    def _piece(self, node: ast.stmt) -> Piece:
        piece = Piece()
        if isinstance(node, ast.ClassDef) and {*map(_last_name, node.bases)} <= PLAIN_BASES:
            for method in [each for each in node.body if isinstance(each, ast.FunctionDef)]:
                if _defined(method):
                    node.body.remove(method)
                    piece.methods.setdefault(method.name, []).append(self._piece(method))
        self._read(node, piece)
        return piece

    def _read(self, node: Any, piece: Piece) -> None:
        kind = type(node)
        if kind is list:
            for each in node:
                self._read(each, piece)
            piece.tokens.append("]")
        elif not issubclass(kind, ast.AST):
            piece.tokens.append(node)
        elif kind is ast.Expr and isinstance(node.value, ast.Constant):
            pass  # a docstring
        elif kind is ast.If and _last_name(node.test) == "TYPE_CHECKING":
            self._read(node.orelse, piece)
        elif kind is ast.Import:
            piece.imports += [(each.asname or each.name, each.name, None) for each in node.names]
        elif kind is ast.ImportFrom:
            above = self.package.rsplit(".", node.level - 1)[0] if node.level else None
            origin = ".".join(filter(None, (above, node.module)))
            piece.imports += [(each.asname or each.name, origin, each.name) for each in node.names]
        elif kind in (ast.Name, ast.Attribute) and (dotted := _dotted(node)):
            piece.tokens.append(dotted)
            piece.names.add(dotted)
            piece.words.update(dotted[1:])
        else:
            if kind is ast.Attribute:
                piece.words.add(node.attr)
            elif kind is ast.Constant and isinstance(node.value, str):
                piece.words.add(node.value)
            elif kind is ast.Call and _dotted(node.func) == ("getattr",):
                piece.computes_names |= not isinstance(
                    node.args[1:2] and node.args[1], ast.Name | ast.Constant
                )
            piece.tokens.append(kind.__name__)
            for name in node._fields:
                self._read(getattr(node, name, None), piece)


def _defined(node: ast.stmt) -> list[str]:
    """The names that a statement defines, if it does nothing else."""
    names = []
    if isinstance(node, ast.FunctionDef | ast.ClassDef):
        if {*map(_last_name, node.decorator_list)} <= WRAPPERS and not getattr(node, "keywords", None):
            names = [node.name]
    elif isinstance(node, ast.Assign | ast.AnnAssign):
        targets = node.targets if isinstance(node, ast.Assign) else [node.target]
        calls = any(isinstance(each, ast.Call) for each in ast.walk(node))
        if not calls and all(isinstance(each, ast.Name) for each in targets):
            names = [_last_name(each) for each in targets]
    return [] if any(name.startswith("__") for name in names) else names


def _dotted(node: ast.expr) -> tuple[str, ...]:
    if isinstance(node, ast.Attribute) and (start := _dotted(node.value)):
        return (*start, node.attr)
    return (node.id,) if isinstance(node, ast.Name) else ()


def _last_name(node: ast.expr) -> str:
    return ("", *_dotted(node.func if isinstance(node, ast.Call) else node))[-1]
