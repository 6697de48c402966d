// Fits each slide to the screen, and starts reveal.js. Type is never shrunk to make room.

import { explorers } from "./live.js";
import Reveal from "./reveal.esm.js";

const bottom = (box) => box.getBoundingClientRect().bottom;
const overflows = (steps) => bottom(steps.lastElementChild) > bottom(steps);
const partsOf = (step) => step.querySelector(":scope > tbody") ?? step;

// An equation or a table that is wider than the slide has no other way to fit.
function narrow(steps) {
  for (const step of steps.children) {
    const content = step.querySelector("mjx-container[display] mjx-math") ?? step;
    const tagged = content.querySelector("mjx-labels") && content.querySelector("mjx-table");
    const width = tagged ? tagged.querySelector("mjx-itable").offsetWidth + 160 : content.scrollWidth;
    if (width > steps.clientWidth + 1) step.style.zoom = (0.97 * steps.clientWidth) / width;
  }
}

// Take the lines, items or rows that do not fit from the end of a step, as a step of their own.
function tail(step, steps) {
  const rest = step.cloneNode(true);
  const [from, to] = [partsOf(step), partsOf(rest)];
  to.replaceChildren();
  while (from.children.length > 1 && (overflows(steps) || to.children.length < 2)) {
    to.prepend(from.lastElementChild);
  }
  if (step.matches("ol")) rest.start = step.start + step.children.length;
  return to.children.length ? [rest] : [];
}

function carryOver(slide) {
  const steps = slide.querySelector(".steps");
  const carried = [];
  while (overflows(steps) && steps.children.length > 1) {
    carried.unshift(steps.removeChild(steps.lastElementChild));
  }
  // An equation goes with the sentence that leads to it, and a result with its code.
  const lead = steps.lastElementChild;
  if (carried[0]?.matches(".math") && lead.matches("div:not([class])")) {
    if (lead.children.length > 2) carried.unshift(...tail(lead, steps));
    else if (steps.children.length > 1) carried.unshift(steps.removeChild(lead));
  } else if (carried[0]?.matches(".output") && lead.matches(".code:not(:first-child)")) {
    carried.unshift(steps.removeChild(lead));
  }
  if (overflows(steps)) carried.unshift(...tail(steps.lastElementChild, steps));
  if (!carried.length) return;
  const next = slide.cloneNode(true);
  next.querySelector(".steps").replaceChildren(...carried);
  slide.after(next);
  carryOver(next);
}

await MathJax.startup.promise;
await document.fonts.ready;
for (const slide of document.querySelectorAll("section:is(.text, .predict)")) {
  narrow(slide.querySelector(".steps"));
  carryOver(slide);
}
for (const step of document.querySelectorAll(":not(.figure) > .steps > :not(:first-child)")) {
  step.classList.add("fragment");
}
document.body.classList.add("fitted");

const deck = new Reveal({
  ...{ width: 1280, height: 720, margin: 0, maxScale: 4, center: false, transition: "none" },
  ...{ hash: true, slideNumber: "c/t", controls: false, scrollActivationWidth: null },
});

// A clicker sends Page Down, or an arrow. Neither must be swallowed by the last slider touched.
const CLICKER = { PageDown: () => deck.next(), PageUp: () => deck.prev() };
addEventListener(
  "keydown",
  (event) => {
    if (!CLICKER[event.key]) return;
    event.preventDefault();
    event.stopPropagation();
    document.activeElement.blur();
    CLICKER[event.key]();
  },
  true,
);
addEventListener("pointerup", ({ target }) => {
  if (target.matches("[type=range], button")) setTimeout(() => target.blur());
});
addEventListener("change", ({ target }) => target.matches("select:hover") && target.blur());

for (const { panel } of explorers) panel.dataset.preventSwipe = "";

await deck.initialize();
window.deck = deck;
