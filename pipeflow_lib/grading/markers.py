"""The words with which a solution begins, however they are spelled and set."""

import difflib
import re
from collections.abc import Iterator
from typing import NamedTuple

_WORD = (
    r"solutions?|sol['’]?ns?|sols?|answers?(?: key)?|ans|workings?|mark(?:ing)? scheme|"
    r"l[öo]e?sung(?:en)?|musterl[öo]e?sung|soluci[óo]n|solu[çc][ãa]o|soluzione|corrig[ée]|r[ée]ponse"
)
_KIND = (
    r"worked|model|sample|full|suggested|my|the|our|an?|final|official|reference|example|correct|"
    r"detailed|complete|short|possible|alternative|expected|numerical|outline|begin|another|"
    r"(?:instructor|teacher|lecturer|tutor)(?:['’]?s)?['’]?|step.by.step"
)
_UNIT = r"(?:problem|question|part|exercise|task)"
_NUMBER = r"(?>\d[\d.]*[a-z]?\b|\(?(?:[a-h]|[ivx]+)\))"
_PART = rf"(?:(?:{_UNIT} ?|q\.? ?|no\.? ?)?{_NUMBER}|{_UNIT} [a-z]\b)"
_LABEL = rf"(?:{_PART}[ .,:)—–-]*)*(?:(?:{_KIND}) )*(?:{_WORD})\b(?: ?(?:(?:to|for|of) )?{_PART})*"
_SURE = re.compile(rf"(?i){_LABEL} *(?:$|[.:=!—–-](?![a-z])|:|\([^)]*\) *(?:$|[.:]))")
_SURE_IF_SET_APART = re.compile(
    rf"(?i){_LABEL}(?: (?:to|for) |[ ,]*(?:and |with |in |by |of the )|$)"
)
_MARKUP = re.compile(
    r"<(?!!--)[^<>]*>|<!--|-->|\\(?:text|math|under)\w*|"
    r"(?:```|:::)+ ?\{?(?:admonition|dropdown)?|\[!|&\w+;|[^\w\s.,:;()=!?'’—–-]|_"
)
_SET_APART = re.compile(
    r"(?i)\*\*(.+?)\*\*|__(.+?)__|<(?:b|strong|u|em|i|summary|h\d|font|span)\b[^>]*>(.+?)</|"
    r"(?<![*\w])[*_]([^*_]+)[*_](?![*\w])|\\text\w*\{(.+?)\}"
)
_HEADING = re.compile(r"(?i) {0,3}(?:(#{1,6})\s|<h([1-6])\b)")
_WRAPPER = re.compile(r"(?i)(?:<details\b[^>]*>|<div\b[^>]*>|<!--)\s*$")
_NUMBERED = re.compile(r"(?i)(?:problem|question|exercise|task) \d+ ?(?:[.:)]|$)")
_SUSPECT = re.compile(  # each of these is often a solution, and sometimes not
    r"(?im)<details\b(?![^<]*<summary[^>]*>\W*(?:<\w+>)?hint)|"
    r"^\W*(?:key|rubric|marking|(?:expected )?results?|notes? (?:to|for) (?!students)\w+)\W*:|"
    r"^\|.*\|\W*(?:answer|solution)s?\W*\||!\[[^\]]*(?:solution|answer)|"
    r"attachment:\S*(?:solution|answer)|"
    r"\b(?:answer|solution)s? (?:is|are):? (?:about )?(?:\$|\w+ ?=)|"
    r"\banswers? (?:is|are):? (?:about )?\**[\d(]"
)


class Passage(NamedTuple):
    text: str
    level: int = 0  # of the heading with which it begins, if it does
    solution: bool = False  # it begins by saying so


def passages(text: str) -> list[Passage]:
    """A cell's text, cut before each heading and wherever a solution begins.

    >>> [each.solution for each in passages("## Sugar solution\\nFind Re. **Answer:** 200")]
    [False, True]
    """
    cuts = {0: (0, False)}
    for start, line, level, opens in _lines(text):
        at = _solution_at(line, level, opens)
        if level:
            cuts[start] = level, False
        if at is not None:
            wrapper = _WRAPPER.search(text[: start + at])
            cuts[wrapper.start() if wrapper else start + at] = level * (at == 0), True
    starts = sorted(cuts)
    pieces = zip(starts, [*starts[1:], len(text)], strict=True)
    return [Passage(text[a:b], *cuts[a]) for a, b in pieces if text[a:b].strip()]


def hints_at_a_solution(text: str) -> bool:
    """Whether it has a word like "Solution" where a label might stand, or states an answer."""
    for start, line, level, opens in _lines(text):
        plain = _plain(line)
        labels = [_plain("".join(groups)) for groups in _SET_APART.findall(line)]
        labels += re.findall(r"(?:^|[.?!] )((?:[\w'’]+ ){0,2}\w+):", plain)
        labels += re.findall(r"(?:^|[.?!] )([A-Z]\w+)\.(?: |$)", plain)
        # The first line may be the title of a question, such as "Sugar solution".
        labels += [label.split()[-1] for label in labels if label and start]
        if any(_begins_like(label, "solution", "answer") for label in labels + [plain] * level):
            return True
        if opens and plain[:1] == "S" and _begins_like(plain, "solution"):
            return True
    return bool(_SUSPECT.search(text))


def _begins_like(label: str, *words: str) -> bool:
    """With one of the words, or a slip of the keyboard for it, and not as a question might."""
    rest = re.sub(rf"(?i)^(?:{_PART}[ .:)]*)*(?:(?:{_KIND}) )*", "", label).lower()
    first = re.split(r"\W", rest)[0]
    near = difflib.get_close_matches(first, [w for w in words if w[0] == first[:1]], cutoff=0.82)
    return bool(near) and not re.match(r"solutions? of |answer (?:the|all|each|in) ", rest)


def _lines(text: str) -> Iterator[tuple[int, str, int, bool]]:
    """Where each starts, the level of its heading, and whether it opens a paragraph."""
    lines, start, fenced, opens = text.splitlines(True), 0, False, True
    for line, following in zip(lines, [*lines[1:], ""], strict=False):
        heading = None if fenced else _HEADING.match(line)
        level = (len(heading[1] or "") or int(heading[2])) if heading else 0
        if opens and not level and not fenced and _plain(line):
            underlined = re.fullmatch(r"={3,}|-{3,}", following.strip())
            numbered = _NUMBERED.match(_plain(line))
            level = 1 + following.startswith("-") if underlined else 2 * bool(numbered)
        yield start, line.rstrip(), level, opens
        fenced ^= line.lstrip().startswith("```")
        start, opens = start + len(line), bool(level) or not _plain(line).strip("=- ")


def _solution_at(line: str, level: int, opens: bool) -> int | None:
    plain = _plain(line)
    if _SURE.match(plain) and (opens or not line.lstrip()[:1].islower()):  # and not a wrapped line
        return 0
    if level and _SURE_IF_SET_APART.match(plain):
        return 0
    for found in _SET_APART.finditer(line):
        label, before = _plain("".join(found.groups(""))), _plain(line[: found.start()])
        labelled = _SURE.match(label) or _SURE_IF_SET_APART.match(label)
        if labelled and (not before or label[0].isupper() or before[-1] in ".?!"):
            return found.start() if before else 0
    for found in re.finditer(r"(?<=[.?!$])\s+(?=[(\[]?[A-Z])|(?=<details|<!--)", line):
        if _SURE.match(_plain(line[found.end() :]).lstrip("(")):
            return found.end()
    return None


def _plain(line: str) -> str:
    return (
        " ".join(_MARKUP.sub(" ", line).split())
        .strip("-–— ")
        .lstrip("= ")
        .removesuffix("===")
        .strip()
    )
