"""A student's own sheet, dropped onto the website."""

import io

import openpyxl
from playwright.sync_api import expect

DROP = """([bytes, name]) => {
  const dataTransfer = new DataTransfer();
  dataTransfer.items.add(new File([new Uint8Array(bytes)], name));
  document.getElementById("pf-readings").dispatchEvent(new DragEvent("drop", { dataTransfer }));
}"""


def test_a_workbook_is_reduced_in_the_page_and_sent_nowhere(page, live_site):
    book, file = openpyxl.Workbook(), io.BytesIO()
    book.active.append(["Volume", "Time", "Manometer", None, "Temp", "<img src=x> cost"])
    book.active.append(["(mL)", "(s)", "h1 (mm)", "h2 (mm)", "(°C)"])
    book.active.append([150, 60.2, 282, 221, 20, 7])
    book.active.merge_cells("C1:D1")
    book.save(file)
    methods = set()
    page.context.on("request", lambda request: methods.add(request.method))
    page.goto(f"{live_site}/book/readings.html")
    page.get_by_label("Between the taps, such").fill("1,5 m")
    page.evaluate(DROP, [list(file.getvalue()), "run.xlsx"])
    expect(page.locator("#pf-readings .pf-note")).to_contain_text("do not give the diameter")

    page.get_by_label("Diameter, such as").fill("4 mm")
    page.get_by_role("button", name="Reduce").click()
    results = page.locator(".pf-reduced")
    expect(results).to_contain_text("0.08115")  # 2 g h D / L V², with V = 0.1983 m/s
    expect(results).to_contain_text("two taps")
    expect(results).to_contain_text("<img src=x> cost")
    assert results.locator("img").evaluate("picture => picture.decode().then(() => picture.width)")
    assert methods == {"GET"} and not page.problems
