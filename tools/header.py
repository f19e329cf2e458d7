"""Reads the declarations of a C header that cbindgen wrote."""

import re
from dataclasses import dataclass
from pathlib import Path

PROJECT = Path(__file__).resolve().parents[1]
HEADER = PROJECT / "include" / "earthline.h"
COMMENT = r"/\*\*((?:(?!\*/).)*)\*/\s*"


@dataclass(frozen=True)
class Parameter:
    type: str
    name: str

    @property
    def base(self) -> str:
        """The type without `const` and `*`."""
        return re.sub(r"\bconst\b|\*", "", self.type).strip()

    @property
    def stars(self) -> int:
        return self.type.count("*")

    @property
    def is_const(self) -> bool:
        return self.type.startswith("const ")

    @property
    def is_capacity(self) -> bool:
        """Whether it is the length of a result buffer."""
        return self.type == "size_t" and self.name.endswith("length")


@dataclass(frozen=True)
class Function:
    name: str
    result: str
    parameters: tuple[Parameter, ...]
    comment: str

    @property
    def declared(self) -> str:
        return ", ".join(f"{p.type} {p.name}" for p in self.parameters) or "void"

    @property
    def arguments(self) -> str:
        return ", ".join(p.name for p in self.parameters)


def parameter(text: str) -> Parameter:
    text = " ".join(re.sub(r"\bstruct\b", "", text).split())
    name = re.findall(r"\w+(?:\[\w+\])?", text)[-1]
    return Parameter(text.removesuffix(name).strip(), name)


class Header:
    def __init__(self, text: str) -> None:
        code = re.sub(r"/\*.*?\*/|//[^\n]*", "", text, flags=re.DOTALL)
        self.constants: dict[str, str] = dict(re.findall(r"^#define (EARTHLINE_\w+) (.+)$", code, re.MULTILINE))
        self.handles: list[str] = re.findall(r"typedef struct (\w+) \1;", code)
        self.structs: dict[str, list[Parameter]] = {
            name: [parameter(field) for field in body.split(";")[:-1]]
            for name, body in re.findall(r"typedef struct (\w+) \{(.*?)\}", code, re.DOTALL)
        }
        self.aliases: list[str] = [" ".join(alias.split()) for alias in re.findall(r"typedef (?!struct)[^;]+;", code)]
        pattern = rf"(?:{COMMENT})?^(?!typedef)(\w[\w *]*?)\b(earthline_\w+)\(([^()]*)\);"
        self.functions: list[Function] = [
            Function(name, result.strip(), tuple(parameter(p) for p in listed.split(",") if p != "void"), comment)
            for comment, result, name, listed in re.findall(pattern, text, re.DOTALL | re.MULTILINE)
        ]
        # Of constants, handles and structs by their names, and of fields as "struct.field".
        self.comments: dict[str, str] = {
            name: comment
            for comment, name in re.findall(COMMENT + r"(?:#define|typedef struct) (\w+)", text, re.DOTALL)
        }
        for struct, body in re.findall(r"typedef struct (\w+) \{(.*?)^\}", text, re.DOTALL | re.MULTILINE):
            for comment, name in re.findall(COMMENT + r"[^;]*?(\w+)(?:\[\w+\])?;", body, re.DOTALL):
                self.comments[f"{struct}.{name}"] = comment
        if unread := set(re.findall(r"\b(earthline_\w+)\((?!\*)", code)) - {f.name for f in self.functions}:
            raise ValueError(f"cannot read the declarations of {sorted(unread)}")
