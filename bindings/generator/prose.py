"""Rewrites a comment that was meant for a C programmer in the words of another language."""

import re
import textwrap
from collections.abc import Callable
from dataclasses import dataclass

from comments import sentences
from model import Api, Argument, Call, Extent, Form, Kind, Role, camel

ONLY_FOR_C = r"NULL `(out|count)`|closing NUL|[Bb]uffers? holds? `\w*length`"


@dataclass
class Prose:
    api: Api
    absent: str
    true: str
    false: str
    member: Callable[[str, str], str]  # From the names of the choice and the member.
    scope: str = "."

    def __post_init__(self) -> None:
        self.names = {name: camel(name) for name in [*self.api.classes, *self.api.records]}
        for call in self.api.calls:
            owner = camel(call.owner)
            by_form = {Form.FUNCTION: call.name, Form.CONSTRUCTOR: owner}
            self.names[call.symbol] = by_form.get(call.form, f"{owner}{self.scope}{call.name}")
        self.members = {m.constant: (name, m.name) for name, c in self.api.choices.items() for m in c.members}

    def constant(self, match: re.Match[str]) -> str:
        """A member by its name, and a prefix by that of its choice."""
        if match[1] in self.members:
            return self.member(*self.members[match[1]])
        pattern = match[1].replace("*", ".*")
        return next((camel(name) for key, (name, _) in self.members.items() if re.match(pattern, key)), match[0])

    def text(self, doc: str, call: Call | None = None) -> str:
        doc = " ".join(sentence for sentence in sentences(doc) if not re.search(ONLY_FOR_C, sentence))
        doc = re.sub(r", so `length` must [^.]*", "", doc)
        doc = re.sub(r"`EARTHLINE_\w+`, `_\w+` or `_\w+`", "one of the choices below", doc)
        for size in (a.name for a in call.arguments if a.role is Role.SIZE) if call else ():
            if not size.endswith("count"):
                doc = re.sub(rf"`{size}`(?! \w{{3,}}s\b)", size, doc)
            doc = re.sub(rf"(?<=each of )`{size}` |(?<=\bat )`{size}` ", "the ", doc)
            doc = re.sub(rf"(?<=each) of `{size}`(?=[.,])", "", doc)
            doc = re.sub(rf"\b(Adds|Solves|Marks) `{size}` ", r"\1 ", doc)
            doc = re.sub(rf"^`{size}` (\w)", lambda match: match[1].upper(), doc)
            doc = re.sub(rf"`{size}( [-+] \d)?`", r"n\1", doc)
        doc = re.sub(r"`earthline_(\w+)`", lambda match: f"`{self.names.get(match[1], match[0][1:-1])}`", doc)
        doc = re.sub(r"`(EARTHLINE_[\w*]+)`", self.constant, doc)
        if call and any(a.type.kind is Kind.FLAG for a in call.arguments):
            doc = re.sub(r"(?:(?<=[Ww]ith )|(?<=` of ))1\b|\b1(?= if\b)|(?<=\()1(?=\))|(?<=0 or )1\b", self.true, doc)
            doc = re.sub(
                r"(?:(?<=[Ww]ith )|(?<=or else )|(?<=It is ))0\b|(?<=\()0(?=\))|\b0(?= or (?:1|[Tt]rue))",
                self.false,
                doc,
            )
        doc = re.sub(r"\b([Ee]ach|[Tt]he|[Bb]oth) buffer", r"\1 result", doc).replace("`out`", "the result")
        return re.sub(r"(?<=\. )the\b", "The", doc.replace("NULL", self.absent))

    def details(self, call: Call, shape: Callable[[Argument], str]) -> list[str]:
        """What the comment leaves to the types: the words of each choice, and the shape of each array."""
        lines = []
        for a in call.inputs + call.outputs:
            name = f"`{a.name}`" if a in call.inputs else "The result" if len(call.outputs) == 1 else f"`{a.label}`"
            if a.type.kind is Kind.CHOICE:
                words = [self.member(a.type.name, member.name) for member in self.api.choices[a.type.name].members]
                lines.append(f"{name} {'has' if a.shape else 'is'} {', '.join(words[:-1])} or {words[-1]}.")
            elif a.shape and len(a.shape.extents) > 1:
                lines.append(f"{name} is {shape(a)}.")
        return lines


def axes(a: Argument, call: Call) -> list[str]:
    """The names of an array's axes in the order of memory. A size that the user does not see goes by its array."""

    def name(extent: Extent) -> str:
        if not extent.argument:
            return "n" if extent.free else str(extent.offset)
        lists = [b for b in call.inputs if b.shape and b.shape.extents == (extent,)]
        return lists[0].name if lists else extent.argument if extent.function and a in call.inputs else "m"

    return [name(extent) for extent in a.shape.extents] if a.shape else []


def wrapped(text: str, width: int) -> list[str]:
    return textwrap.wrap(text, width, break_long_words=False, break_on_hyphens=False)
