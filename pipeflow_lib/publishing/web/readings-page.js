// The form that reduces a student's own sheet. The file goes to Python in this page, and no further.

import { element, say, showProgress } from "./notes.js";
import { python } from "./python.js";

const LARGEST = 5e6; // bytes, as in support/sheets.py
const USUAL = { diameter: "Diameter, such as 4 mm", length: "Between the taps, such as 1.5 m" };
const MORE = {
  temperature: "Temperature, if the sheet has none",
  first_tap: "From the inlet to the first tap",
  manometer: "Manometer: mercury, or a specific gravity",
  sheet: "Name of the sheet, in a workbook",
  table: "Which table, counting from 1",
  columns: "Headings, if the file has none",
  uncertainty: "Uncertainties, such as diameter=0.02mm; time=1%",
  outlet_diameter: "Diameter after a fitting, if it changes",
  outlet_length: "From that fitting to the second tap",
};

const boxes = (labels) =>
  Object.entries(labels).map(([name, words]) =>
    element("label", words, element("input", { type: "text", name, autocomplete: "off" })),
  );
const chooser = element("input", { type: "file", accept: ".csv,.tsv,.txt,.dat,.md,.xlsx" });
const fitting = element("input", { type: "checkbox" });
const note = element("div", { className: "pf-note", role: "status" });
const results = element("div", { className: "pf-reduced", tabIndex: 0, hidden: true });
const form = element(
  "form",
  element("label", { className: "pf-drop" }, "Drop your sheet here, or choose it", chooser),
  ...boxes(USUAL),
  element("button", "Reduce"),
  element(
    "details",
    element("summary", "More options"),
    element("label", fitting, " A fitting stands between the taps: find its K"),
    element("div", { className: "pf-bar" }, ...boxes(MORE)),
  ),
  note,
);
const root = document.getElementById("pf-readings");
root.className = "pf-exercise tex2jax_ignore mathjax_ignore";
root.replaceChildren(form, results);

const encoded = (file) =>
  new Promise((resolve, reject) => {
    const reader = Object.assign(new FileReader(), {
      onload: () => resolve(reader.result.split(",").pop()),
      onerror: () => reject(new Error("the file has changed, so choose it again")),
    });
    reader.readAsDataURL(file);
  });

let latest = 0;

async function reduce() {
  const [file] = chooser.files;
  const turn = ++latest;
  results.hidden = true;
  if (!file) return say(note, "unattempted", "Choose your file first.");
  if (file.size > LARGEST) return say(note, "wrong", `${file.name} is larger than 5 MB.`);
  const options = { ...Object.fromEntries(new FormData(form)), fitting: fitting.checked };
  options.uncertainty = options.uncertainty.split(";").filter((each) => each.trim());
  showProgress(note, "Reading.", 0.05);
  const stop = python.watch((text, share) => showProgress(note, text, share));
  try {
    const content = file.size ? await encoded(file) : "";
    const reply = await python.ask("laboratory", { name: "sheet", file: file.name, content, options });
    if (turn === latest) show(reply, file.name);
  } catch (error) {
    say(note, "wrong", `The sheet could not be read: ${error.message}.`);
  } finally {
    stop();
  }
}

function show({ problem, html, chart, alt, csv }, name) {
  if (problem) return say(note, "wrong", problem);
  say(note, "correct", `${name} was read. Check the notes on how it was understood.`);
  const stem = name.replace(/\.\w+$/, "");
  const picture = `data:image/png;base64,${chart}`;
  const table = `data:text/csv;charset=utf-8,${encodeURIComponent(csv)}`;
  results.innerHTML = html; // Python has escaped whatever came from the sheet
  results.append(
    element("img", { src: picture, alt }),
    element(
      "p",
      { className: "pf-launch" },
      element("a", { href: table, download: `${stem}-results.csv` }, "Save the table"),
      element("a", { href: picture, download: `${stem}-chart.png` }, "Save the chart"),
    ),
  );
  results.hidden = false;
}

form.onsubmit = (event) => (event.preventDefault(), reduce());
chooser.onchange = reduce;
root.ondragover = (event) => event.preventDefault();
root.ondrop = (event) => {
  if (!event.dataTransfer.files.length) return;
  event.preventDefault();
  chooser.files = event.dataTransfer.files;
  reduce();
};
