// Wakes the explorers and exercises that panels.py wrote. All physics and checking is in Python.

import { Explorer } from "./explorer.js";
import { element, say, showProgress } from "./notes.js";
import { python } from "./python.js";

function wakeExercise(form) {
  const note = form.querySelector(".pf-note");
  const getReady = () => python.prepare("homework", { name: form.dataset.name, typed: "" });
  if (!navigator.connection?.saveData) form.addEventListener("focusin", getReady, { once: true });
  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    const typed = form.querySelector("input, textarea").value;
    say(note, "loading", "Checking.");
    const unwatch = python.watch((text, share) => showProgress(note, text, share));
    try {
      const reply = await python.ask("homework", { ...form.dataset, typed });
      say(note, reply.kind, element("b", reply.verdict), ` ${reply.message}`);
    } catch (error) {
      say(note, "failed", `That could not be checked: ${error.message}`);
    }
    unwatch();
  });
}

export const explorers = [...document.querySelectorAll(".pf-explorer")].map(
  (panel) => new Explorer(panel),
);
document.querySelectorAll(".pf-exercise").forEach(wakeExercise);
