import re

import pytest
from pypdf import PdfReader

from pipeflow_lib.cli import main
from pipeflow_lib.publishing import course, pdf

CHAPTERS = course.chapters(course.root())


def test_every_chapter_can_be_set_for_print():
    for chapter in CHAPTERS:
        part = pdf._part(chapter)
        assert part.title.startswith(chapter.stem[:2]) and "<summary>Solution" in part.html


@pytest.mark.sample("two")
@pytest.mark.parametrize("chapters", [CHAPTERS[5:7], CHAPTERS], ids=["two", "all"])
@pytest.mark.usefixtures("has_chromium")
def test_the_pdf_has_stills_mathematics_and_solutions(tmp_path, capsys, monkeypatch, chapters):
    monkeypatch.setattr(course, "chapters", lambda _: chapters)
    command = ["pdf", "--out", str(tmp_path / "course.pdf")]
    assert main(command) == 0
    pages = PdfReader(tmp_path / "course.pdf").pages
    start = int(re.search(r"05 · Friction and the Moody chart\s*(\d+)", pages[0].extract_text())[1])
    end = int(re.search(r"06 · Energy, grade lines and forces\s*(\d+)", pages[0].extract_text())[1])
    text = " ".join(page.extract_text() for page in pages[start - 1 : end - 1])
    assert "05 · Friction" in text[:20] and "\\frac" not in text and "$" not in text
    assert "6.76 m" in text and "Hint 1" not in text and "Not attempted" not in text
    in_order = r"Predict\..*?\(d\) Only in laminar.*?Each time, read.*?Why The answer is \(c\)"
    assert re.search(in_order, " ".join(text.split()))
    assert sum(len(page.images) for page in pages[start - 1 : end - 1]) >= 8
    assert main(command) == 1 and "must be a new file" in capsys.readouterr().err
