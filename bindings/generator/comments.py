"""Splits a doc comment into its prose and its notes, which are the lines that start with an at sign."""

import re

from model import Ambiguous

NOTES = ("shape", "scalar", "optional", "index", "count", "flag", "choice", "covers")


class Comment:
    def __init__(self, raw: str) -> None:
        text = " ".join(re.sub(r"^\s*\*", "", raw, flags=re.MULTILINE).split())
        self.prose, *notes = re.split(r"(?:^| )@", text)
        self.notes: dict[tuple[str, str], str] = {}
        for note in notes:
            names, _, value = note.partition(":")
            word, *listed = names.split()
            if word not in NOTES or not listed:
                raise Ambiguous(f"cannot read the note `@{note}`; the notes are {', '.join(NOTES)}")
            self.notes |= {(word, name): value.strip() for name in listed}

    def has(self, word: str, name: str) -> bool:
        return (word, name) in self.notes

    def named(self, word: str) -> list[str]:
        return [name for said, name in self.notes if said == word]

    def says(self, pattern: str) -> re.Match[str] | None:
        return re.search(pattern, self.prose)


def sentences(prose: str) -> list[str]:
    return re.split(r"(?<=\.) (?=[A-Z`])", prose)
