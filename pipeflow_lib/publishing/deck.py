"""A deck's slides, with every name in them replaced by what the course has under it."""

import re
from pathlib import Path
from typing import Any
from urllib.parse import unquote

from ..explorers.explorer import Explorer
from ..explorers.style import projected
from ..homework import Choose, working
from ..homework.drawn import Drawn
from ..support.errors import InputError
from ..support.inputs import nearest, one_of
from . import deck_file, deck_pictures
from .deck_file import Block, Written
from .deck_names import Names
from .deck_pictures import Picture
from .slide import Question, Slide, Step

# A line of working may break before an equals sign, and not after it.
_EQUALS_FIRST = r"$ = $\displaystyle ", r"$ $\displaystyle {}= "
_IMAGE = r'!\[(.*?)\]\(\s*<?((?:\(\w*\)|.)+?)>?(?:\s+".*?")?\s*\)'  # as "rig (1).png" too


def slides_of(path: Path) -> list[Slide]:
    chapter, written = deck_file.read(path)
    try:
        names = Names(chapter)
    except InputError as reason:
        raise InputError(f"{path.name}: {reason}") from None
    with projected():
        pictures: dict[str, Picture] = {}
        slides = [_Builder(path, names, pictures, each).slide for each in written]
    for slide, following in zip(slides, [*slides[1:], None], strict=True):
        if slide.question:
            (following if following and following.explorer else slide).settles = slide.question
    return slides


class _Builder:
    """Each command of a deck is a method here, whose name begins with `at_`."""

    def __init__(
        self, path: Path, names: Names, pictures: dict[str, Picture], written: Written
    ) -> None:
        """`pictures` are those that the deck has drawn already."""
        self._path, self._names, self._pictures = path, names, pictures
        self.slide = Slide(written.heading, written.notes)
        self._problem: Drawn | None = None
        self._lit: list[tuple[Block, Step]] = []
        block = Block(written.line, "")
        try:
            for block in written.blocks:
                self._obey(block)
            for block, step in self._lit:  # the picture may have come after them
                if not self.slide.picture:
                    raise InputError(
                        f"there is no @figure on this slide for {block.words[0]!r} to light."
                    )
                step.lit = self.slide.picture.lit(block.words)
            if self.slide.question and not self.slide.question.choices:
                block = Block(written.line, "")
                self._take_own_choices(self.slide.question)
        except InputError as reason:
            raise deck_file.placed(path, block.line, reason) from None

    def _obey(self, block: Block) -> None:
        commands = [name[3:] for name in dir(self) if name.startswith("at_")]
        if block.name == "text":
            self._add_text(block.text)
        elif block.name not in commands:
            like = nearest(block.name, commands)
            advice = f"Did you mean {like}?" if like else f"They are: {', '.join(commands)}."
            raise InputError(f"@{block.name[:30]} is not a command. {advice}")
        elif not block.words and block.name not in ("step", "answer"):
            raise InputError(
                f"@{block.name} needs a {'number' if block.name == 'minutes' else 'name'} after it."
            )
        else:
            getattr(self, f"at_{block.name}")(block, *block.words)

    def _add_text(self, text: str) -> None:
        for image in re.finditer(_IMAGE, text):
            if re.match(r"\w\w+:", image[2]):
                raise InputError(
                    "a picture must be a file beside the deck, so that it needs no network."
                )
            file = self._path.parent / unquote(image[2]).replace("\\", "/")
            self._show(deck_pictures.of_ones_own(file, image[1]))
        self.slide.steps[-1].text += re.sub(_IMAGE, "", text) + "\n\n"

    def _show(self, picture: Picture) -> None:
        if self.slide.picture or self.slide.explorer:
            raise InputError("a slide has room for one picture or explorer. Begin another slide.")
        self.slide.picture = picture

    def _draw(self, name: str, shown: Any, settings: dict[str, Any]) -> None:
        if (key := f"{name} {settings}") not in self._pictures:
            self._pictures[key] = deck_pictures.of_the_course(shown, settings)
        self._show(self._pictures[key])

    def at_minutes(self, _: Block, number: str, *more: str) -> None:
        if more and more[0][0].isdigit():
            raise InputError("@minutes needs one number, such as 1.5.")
        if not re.fullmatch(r"\d{1,3}([.,]\d+)?", number):
            raise InputError(f"@minutes needs a number, and not {number[:20]!r}.")
        self.slide.minutes = float(number.replace(",", "."))

    def at_figure(self, _: Block, name: str, *words: str) -> None:
        shown = self._names.picture(name)
        if words and not isinstance(shown, Explorer):
            raise InputError(f"{name} has no controls, so nothing may follow its name.")
        self._draw(name, shown, _settings(shown, words))

    def at_explorer(self, _: Block, name: str, *words: str) -> None:
        found = self._names.explorer(name)
        self._draw(name, found[1], settings := _settings(found[1], words))
        self.slide.explorer, self.slide.steps[-1].settings = found, settings

    def at_step(self, block: Block, *words: str) -> None:
        before = self.slide.steps[-1]
        self.slide.steps.append(step := Step(is_answer=before.is_answer and not before.blank))
        if self.slide.explorer:
            step.settings = before.settings | _settings(self.slide.explorer[1], words)
        elif words:
            self._lit.append((block, step))

    def at_equation(self, _: Block, name: str, *terms: str) -> None:
        tex = self._names.equation(name)
        for term in terms:
            if term not in tex:
                raise InputError(f"equation {name} has no term {term!r}. It is: {tex}")
            tex = tex.replace(term, rf"{{\lit{{{term}}}}}", 1)
        self._add_text(f"$$\n{tex}\n$$")

    def at_problem(self, _: Block, name: str, *words: str) -> None:
        self._add_text(self._take_problem(name, others := list(words)).text)
        if others:
            raise InputError(f"only a seed, such as seed=3, may follow {name}.")

    def at_work(self, _: Block, name: str, *words: str) -> None:
        wanted = list(words)
        case = self._take_problem(name, wanted).case
        for each in wanted or case.chain.steps:
            step = case.chain.steps[
                each if each in case.chain.steps else one_of("The step", each, case.chain.steps)
            ]
            lead = f"*{step.what[0].upper()}{step.what[1:]}*"
            line = working.equation(case, step, case.values, case.values[step.name])
            line = re.sub(r"(?<=\$) ([=≈]) ", " \\1\u00a0", line.replace(*_EQUALS_FIRST))
            labels = self.slide.picture.labels if self.slide.picture else []
            given = (deck_pictures.plain(f"{symbol}=") for symbol in step.inputs)
            lit = [start for start in given if any(label.startswith(start) for label in labels)]
            self.slide.steps.append(Step(f"{lead}\\\n{line}\n\n", lit, is_answer=True, blank=lead))
            self.slide.notes += f"\n{lead}: {case.fill(step.why)}\n" * bool(step.why)

    def at_answer(self, block: Block, *words: str) -> None:
        self.at_step(block, *words)
        self.slide.steps[-1].is_answer = True
        if (drawn := self._problem) and not any(step.blank for step in self.slide.steps):
            self._add_text(" ".join(part.in_words(drawn.case) for part in drawn.parts.values()))

    def at_ask(self, _: Block, name: str, *more: str) -> None:
        """`name` is the right letter, if the slide has a question of its own."""
        if re.fullmatch(r"\(?[a-eA-E]\)?", name):
            self.slide.question = Question({}, name.strip("()").lower())
            return
        asked = self._names.question(name)
        if isinstance(asked, Drawn):
            part = next(iter(asked.parts.values()))
            if not isinstance(part, Choose):
                raise InputError(f"{name} has no choices to vote on. Show it with @problem.")
            text, right = f"{asked.situation} {part.question(asked.case)}", part.answer(asked.case)
            choices, replies = part.options(asked.case), part.replies(asked.case)
        else:
            text, right = asked.question.removeprefix("**Predict.** "), asked.right
            choices, replies = asked.choices, asked.replies
        self._add_text(text)
        self.slide.question = Question(dict(choices), right)
        self.slide.notes += f"\nThe answer is ({right}).\n\n" + "".join(
            f"- ({at}) {said}\n" for at, said in replies.items()
        )

    def _take_own_choices(self, question: Question) -> None:
        item, first = r"(?m)^\s*(?:[-*+]\s+)?\(?([a-zA-Z])[.)]\s+(.+)\n?", self.slide.steps[0]
        found = re.findall(item, first.text)
        question.choices = {letter.lower(): choice for letter, choice in found}
        first.text = re.sub(item, "", first.text)
        if len(question.choices) < len(found):
            raise InputError("two choices of this question have the same letter.")
        if len(question.choices) < 2 or question.right not in question.choices:
            raise InputError(
                f"this question needs choices, such as '- ({question.right}) It doubles.'"
            )

    def _take_problem(self, name: str, words: list[str]) -> Drawn:
        """It takes any seed=N out of the words."""
        seeds = [word for word in words if re.fullmatch(r"seed=\d+", word)]
        words[:] = [word for word in words if word not in seeds]
        self._problem = drawn = self._names.problem(name, int(seeds[0][5:]) if seeds else None)
        if drawn.sketch and not self.slide.picture:
            self._show(deck_pictures.of_the_course(drawn, {}))
        return drawn


def _settings(shown: Any, words: tuple[str, ...]) -> dict[str, Any]:
    found = {}
    for key, equals, value in (word.partition("=") for word in words):
        if not equals:
            raise InputError(
                f'{key[:30]!r} must be a setting, as in diameter=40 or fluid="light oil".'
            )
        name = key if key in shown.controls else one_of("The control", key, shown.controls)
        found[name] = shown.controls[name].accept(value)
    return found
