"""A lecture's Markdown file, as slides of commands and text. book/lectures.md has the format."""

import re
import shlex
from dataclasses import dataclass, field
from pathlib import Path

from ..support.errors import InputError
from ..support.text_files import decode, read_bytes

VERSION = 1
LARGEST = 1_000_000  # bytes
_HEADING = r"\s{0,3}(#+(?=\s)|##(?=[^\W\d]))\s*(.*?)(?:\s+#+)?\s*"
_NOTES = r"(?i)\s*\**(?:speaker\S* )?(?:notes|note(?=:\s*$))\** ?:(?:\*+(?!\S))?(.*)"


@dataclass
class Block:
    """A command with its arguments, or else, under the name "text", a stretch of Markdown."""

    line: int
    name: str
    words: list[str] = field(default_factory=list)
    text: str = ""


@dataclass
class Written:
    line: int
    heading: str
    blocks: list[Block] = field(default_factory=list)
    notes: str = ""


def read(path: Path) -> tuple[str, list[Written]]:
    """The chapter that its names belong to, if it gives one, and its slides."""
    lines = _without_comments(path, decode(read_bytes(path, LARGEST), path)).split("\n")
    settings, start = _front_matter(path, lines)
    slides: list[Written] = []
    in_notes, after_rule, in_code = False, False, 0  # the line at which the code began
    for number, line in enumerate(lines[start:], start + 1):
        if line.lstrip().startswith("```") and line.count("```") == 1:
            in_code = 0 if in_code else number
        if not in_code and re.fullmatch(r"\s*(-{3,}|\*{3,}|_{3,})\s*", line):
            after_rule = True
            continue
        heading = None if in_code else re.fullmatch(_HEADING, line)
        if heading and (len(heading[1]) <= 2 or after_rule):
            slides.append(Written(number, heading[2]))
            in_notes = after_rule = False
            continue
        if not slides and line.strip():
            raise placed(path, number, "a slide must begin with a heading, such as ## Friction.")
        if after_rule and line.strip():
            slides.append(Written(number, slides[-1].heading))
            in_notes = after_rule = False
        if not slides:
            continue
        slide = slides[-1]
        if not in_code and (notes := re.fullmatch(_NOTES, line)):
            slide.notes, in_notes = f"{slide.notes}\n{notes[1].strip()}\n", True
        elif not in_code and (command := re.match(r"\s*@(\w+):?(.*)", line)):
            slide.blocks.append(Block(number, command[1].lower(), _words(path, number, command[2])))
            in_notes = in_notes and command[1].lower() == "minutes"
        elif in_notes:
            slide.notes += f"{line}\n"
        elif slide.blocks and slide.blocks[-1].name == "text":
            slide.blocks[-1].text += f"{line}\n"
        elif line.strip():
            slide.blocks.append(Block(number, "text", text=f"{line}\n"))
    if in_code:
        raise placed(path, in_code, "this ``` is not closed.")
    if not slides:
        raise InputError(
            f"{path.name} has no slides. Each begins with a heading, such as ## Friction."
        )
    return settings.get("chapter", ""), slides


def placed(path: Path, line: int, reason: object) -> InputError:
    return InputError(f"{path.name}, line {line}: {reason}")


def _without_comments(path: Path, text: str) -> str:
    """Every other line keeps its number."""

    def kept(found: re.Match[str]) -> str:
        if found[0] == "<!--":
            raise placed(path, text.count("\n", 0, found.start()) + 1, "this <!-- is not closed.")
        return found[1] or "\n" * found[0].count("\n")

    return re.sub(r"(?s)(```.*?```|`[^`\n]+`)|<!--(?:.*?-->)?", kept, text)


def _front_matter(path: Path, lines: list[str]) -> tuple[dict[str, str], int]:
    if not re.match(r"\s*---\s*\n[\w -]+:", "\n".join(lines)):
        return {}, 0
    marks = [at for at, line in enumerate(lines) if line.strip() == "---" or line[:2] == "##"]
    if len(marks) < 2 or "#" in lines[marks[1]]:
        raise placed(path, marks[0] + 1, "the settings must end with a second line of ---.")
    pairs = (line.partition(":") for line in lines[marks[0] + 1 : marks[1]])
    settings = {key.strip().lower(): value.strip(" \t\"'") for key, _, value in pairs}
    if settings.get("deck", "1") != str(VERSION):
        raise InputError(
            f"{path.name} is a deck of version {settings['deck'][:20]}, and this Pipe Flow reads "
            f"version {VERSION}. Install a newer one."
        )
    return settings, marks[1] + 1


def _words(path: Path, line: int, text: str) -> list[str]:
    reader = shlex.shlex(re.sub("[“”]", '"', text).replace("\u00a0", " "), posix=True)
    reader.whitespace_split, reader.commenters, reader.escape, reader.quotes = True, "", "", '"'
    try:
        return list(reader)
    except ValueError:
        raise placed(path, line, "a quotation mark is not closed.") from None
