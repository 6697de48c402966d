"""The built book, in a browser that can reach nothing else."""

import json
import shutil
from pathlib import Path
from urllib.parse import unquote, urlsplit

import pytest
from bs4 import BeautifulSoup
from playwright.sync_api import expect

import pipeflow_lib as pf
from pipeflow_lib.grading.master import Master
from pipeflow_lib.grading.pages import _reading
from pipeflow_lib.publishing import book
from tests.browser.pages import open_whole

ROOT = Path(__file__).parents[2]
CHAPTERS = sorted(ROOT.glob("notebooks/*.ipynb"))
OTHERS = ["exercises/*.ipynb", "book/*.md", "book/*.ipynb"]
PAGES = [*CHAPTERS, *sorted(path for pattern in OTHERS for path in ROOT.glob(pattern))]
LOOSE_PUNCTUATION = """formulas => formulas
    .filter(each => !each.closest(".pf-exercise") && /^[.,]/.test(each.nextSibling?.data))
    .filter(each => getComputedStyle(each.parentElement).whiteSpace !== "nowrap")
    .map(each => each.parentElement.textContent)"""


def address(site, source):
    return f"{site}/{source.parent.name}/{source.stem}.html"


@pytest.mark.sample("00", "09", "12", "hw08", "formulas", "practice", "reference")
@pytest.mark.parametrize("source", PAGES, ids=lambda path: path.stem)
def test_every_page_is_whole(page, site, source):
    open_whole(page, site, source)
    assert page.locator("mjx-merror").count() == 0
    assert page.locator("article span.math").evaluate_all(LOOSE_PUNCTUATION) == []
    assert "$" not in " ".join(page.locator("article p:not(:has(code))").all_text_contents())
    images = page.locator("article img, article .layers").evaluate_all(
        "all => all.map(i => [i.naturalWidth ?? i.offsetHeight, i.alt ?? i.ariaLabel])"
    )
    assert all(width > 0 and len(alt) > 30 and ".png" not in alt for width, alt in images)
    assert page.problems == []
    if source in CHAPTERS:
        cells = json.loads(source.read_bytes())["cells"]
        assert page.locator("article .math").count() > 10
        assert len(images) == sum(
            "".join(cell["source"]).startswith("figures.") or "mystnb" in cell["metadata"]
            for cell in cells
        )
        solutions = sum("".join(cell["source"]).endswith(".help()") for cell in cells)
        assert page.locator(".pf-exercise[data-awake]").count() == solutions >= 4


@pytest.mark.sample("05")
@pytest.mark.parametrize("source", CHAPTERS, ids=lambda path: path.stem)
def test_each_chapter_offers_its_notebook(page, site, source):
    page.goto(address(site, source))
    link = page.locator("a.btn-download-source-button").evaluate("a => a.href")
    assert page.request.get(link).json() == json.loads(source.read_bytes())


def test_the_front_page_leads_to_a_search_that_works(page, site):
    page.goto(f"{site}/")
    expect(page.locator("article h1")).to_contain_text("Pipe Flow")
    page.goto(f"{site}/search.html?q=Saybolt")
    expect(page.locator("#search-results")).to_contain_text("Laminar flow")
    assert page.problems == []


@pytest.mark.parametrize("width", [1280, 375])
def test_the_first_screen_has_a_moving_explorer_and_three_ways_in(page, site, width):
    page.set_viewport_size({"width": width, "height": 720})
    page.emulate_media(reduced_motion="no-preference")
    page.goto(f"{site}/")
    for way in "Study", "Practise", "Teach":
        expect(page.get_by_role("link", name=way, exact=True)).to_be_in_viewport(ratio=1)
    expect(tracers := page.locator(".tracers path").first).to_be_in_viewport()
    expect(tracers).not_to_have_attribute("d", tracers.get_attribute("d"))
    page.locator(".pf-explorer [type=range]").first.press("End")
    expect(page.locator(".pf-readout")).to_contain_text("turbulent")
    (box := page.get_by_label("speed, typed")).fill("0,05")
    box.press("Enter")
    expect(page.locator(".pf-readout")).to_contain_text("laminar")
    assert not page.workers and page.problems == [], "a decimal comma needs no Python"


def test_a_solution_is_folded_until_it_is_opened(page, site):
    page.goto(address(site, CHAPTERS[0]))
    exercise = page.locator(".pf-exercise").first
    expect(exercise.locator(".pf-solution")).to_be_hidden()
    exercise.get_by_role("button", name="Solution").click()
    expect(exercise.locator(".pf-solution pre")).to_be_visible()


def test_no_internal_link_is_broken(built):
    pages = [path for path in built.glob("*/*.html") if path.parent.name != "lite"]
    soups = {path: BeautifulSoup(path.read_bytes(), "html.parser") for path in pages}
    links = [
        (path, urlsplit(link["href"]))
        for path, soup in soups.items()
        if path.parent.name != "_static"
        for link in soup.select("a[href]")
    ]
    for master in map(Master, ROOT.glob("solutions/*.ipynb")):  # as feedback pages link to it
        for rubric in master.key.values():
            links.append((built / "index.html", urlsplit(_reading(rubric.reread, ".")[1])))
    assert len(links) > 1000
    ids = {path: {tag["id"] for tag in soup.select("[id]")} for path, soup in soups.items()}
    for path, link in links:
        if not link.scheme:
            target = (path.parent / unquote(link.path)).resolve() if link.path else path
            assert target.is_file(), (path.name, link)
            assert not link.fragment or link.fragment in ids[target], (path.name, link)


def test_nothing_of_the_solutions_is_in_the_site(built):
    secret = b"The pump must make up 4 m"
    assert secret in (ROOT / "solutions/hw05_fittings_and_branches.ipynb").read_bytes()
    for path in built.rglob("*"):
        assert "solutions" not in path.relative_to(built).parts
        assert not path.is_file() or secret not in path.read_bytes(), path


def test_a_warning_fails_the_build(tmp_path):
    shutil.copy(ROOT / "_config.yml", tmp_path)
    (tmp_path / "book/_static").mkdir(parents=True)
    (tmp_path / "_toc.yml").write_text("format: jb-book\nroot: index\n")
    (tmp_path / "index.md").write_text("# Title\n\n[broken](nowhere.md)\n")
    with pytest.raises(pf.InputError, match="nowhere"):
        book.build(tmp_path)
