"""Groups the header's constants into choices, and finds the choice that an `int32_t` stands for."""

import os
import re

from comments import Comment
from header import Header
from model import Ambiguous, Choice, Kind, Member, Type

FLAG = r"\b[Ww]ith 1\b|\b1 (if|for|when|unless)\b|\b(0 or 1|1 or 0)\b|` of 1\b|\(1\).*\(0\)"


def grouped(header: Header) -> list[Choice]:
    """A choice is a run of constants that count up: by one, or by any step while their first word stays."""
    runs: list[list[tuple[list[str], int]]] = []
    for constant, text in header.constants.items():
        if not re.fullmatch(r"-?\d+", text):
            raise Ambiguous(f"{constant} is not a whole number, so it belongs to no choice")
        words, value = constant.split("_")[1:], int(text)
        last_words, last = runs[-1][-1] if runs else ([""], value)
        if not (value == last + 1 or value > last and words[0] == last_words[0]):
            runs.append([])
        runs[-1].append((words, value))
    found = []
    for run in runs:
        shared = list(os.path.commonprefix([words[:-1] for words, _ in run]))
        members = []
        for words, value in run:
            constant = "_".join(["EARTHLINE", *words])
            doc = Comment(header.comments.get(constant, "")).prose
            members.append(Member(constant, "_".join(words[len(shared) :]).lower(), value, doc))
        found.append(Choice("_".join(shared).lower(), members))
    return found


class Choices:
    def __init__(self, header: Header) -> None:
        self.all = grouped(header)
        self.taken = {name.removeprefix("earthline_") for name in [*header.handles, *header.structs]} | {"caveat"}
        self.status = next(choice for choice in self.all if choice.members[0].constant == "EARTHLINE_OK")
        self.status.name = "status"

    def mentioned(self, text: str) -> list[Choice]:
        """Those that a text names by a member, a prefix or a pattern with a star."""
        found: list[Choice] = []
        for mention in re.findall(r"EARTHLINE_[\w*]+", text):
            pattern = mention.replace("*", ".*") + ".*" * mention.endswith("_")
            matching = [c for c in self.all if any(re.fullmatch(pattern, m.constant) for m in c.members)]
            exact = [c for c in matching if mention.rstrip("*") == f"EARTHLINE_{c.prefix.upper()}_"]
            found += [c for c in exact or matching if c is not self.status and c not in found]
        return found

    def type_of(self, name: str, place: str, comment: Comment, alone: bool) -> Type | None:
        """What the `int32_t` of this name is, if its comment tells. `alone` says that there is no other beside it."""
        if comment.has("flag", name):
            return Type(Kind.FLAG)
        if comment.has("choice", name):
            noted = self.mentioned(comment.notes["choice", name])
            return self.named(noted[0], name, place) if len(noted) == 1 else None
        mentioned, flagged = self.mentioned(comment.prose), comment.says(FLAG)
        candidates = [choice for choice in mentioned if name in choice.prefix.split("_")]
        candidates = candidates or [choice for choice in mentioned if alone and not flagged]
        candidates = candidates or [choice for choice in self.all if choice.prefix == name]
        if after := comment.says(rf"`{name}` is [^.`]*`(EARTHLINE_[\w*]+)"):
            candidates = self.mentioned(after[1])
        if len(candidates) == 1:
            return self.named(candidates[0], name, place)
        return Type(Kind.FLAG) if flagged and not mentioned else None

    def named(self, choice: Choice, argument: str, place: str) -> Type:
        """A choice is named by its prefix. Where a type has that name, its first argument adds a word."""
        if not choice.name:
            stem = choice.prefix or place.rpartition("_")[2]
            word = "kind" if argument in ("out", "which", *stem.split("_")) else argument
            choice.name = stem if choice.prefix and stem not in self.taken else f"{stem}_{word}"
            if choice.name in self.taken:
                raise Ambiguous(f"the choice of {choice.members[0].constant} would take the name of {choice.name}")
            self.taken.add(choice.name)
        return Type(Kind.CHOICE, choice.name)
