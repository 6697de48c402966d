// Starts reveal.js, and does what each click asks: light a part, set an explorer, time a vote.

import { Explorer } from "./explorer.js";
import { fit } from "./fit.js";
import Notes from "./notes.esm.js";
import Reveal from "./reveal.esm.js";

const plain = (text) => text.replace(/[\s_]/g, ""); // as in deck_pictures.py
const NEUTRAL = /^#(?:(\w\w)\1\1|dceefa|fbf0d2|ece6da)$/; // greys, water, oil and earth

// A colour is lit by dimming the other colours. A label is lit by a patch behind it.
function light(picture, wanted) {
  for (const old of picture.querySelectorAll(".glow")) old.remove();
  const colours = wanted.filter((each) => each.startsWith("#"));
  for (const part of picture.querySelectorAll("path, polyline, circle, use, text")) {
    if (part.closest("defs")) continue;
    const styled = part.matches("text") ? part.outerHTML : part.cloneNode().outerHTML;
    const own = (styled.match(/(?<=(?:fill|stroke)(?:="|: ))#[0-9a-f]{6}/g) ?? []).filter((c) => !NEUTRAL.test(c));
    const named = part.matches("text") && wanted.some((each) => plain(part.textContent).startsWith(each));
    const other = colours.length && own.length && !own.some((colour) => colours.includes(colour));
    part.classList.toggle("dim", !!other && !named);
    if (!named) continue;
    const [{ x, y, width, height }, patch] = [part.getBBox(), document.createElementNS(part.namespaceURI, "rect")];
    const shape = { x: x - 2, y: y - 1, width: width + 4, height: height + 2, rx: 3, class: "glow" };
    for (const [name, value] of Object.entries(shape)) patch.setAttribute(name, value);
    patch.setAttribute("transform", part.getAttribute("transform") ?? "");
    part.before(patch);
  }
}

const IS_PREVIEW = window !== top && !location.search.includes("postMessageEvents"); // of the next slide
let ticking;

function runStage(slide) {
  clearInterval(ticking);
  const stage = slide.querySelector(".stages .current-fragment");
  if (stage?.dataset.vote && !IS_PREVIEW) slide.querySelector(`.${stage.dataset.vote} input`).focus({ preventScroll: true });
  if (!stage?.dataset.seconds) return;
  const ends = Date.now() + 1000 * stage.dataset.seconds;
  const tick = () => {
    const left = Math.max(0, Math.round((ends - Date.now()) / 1000));
    stage.lastElementChild.textContent = `${Math.floor(left / 60)}:${String(left % 60).padStart(2, "0")}`;
  };
  tick();
  ticking = setInterval(tick, 250);
}

function tally({ target }) {
  const vote = target.closest(".tally")?.classList[1];
  const boxes = vote ? [...target.closest(".choices").querySelectorAll(`.${vote} input`)] : [];
  for (const box of boxes) box.value = box.value.replace(/\D/g, "");
  const total = boxes.reduce((sum, box) => sum + Number(box.value), 0);
  for (const box of boxes) box.nextElementSibling.style.width = `${total && (100 * box.value) / total}%`;
  return boxes;
}

const explorers = new Map(); // each is made when its slide is first shown

function follow() {
  const slide = deck.getCurrentSlide();
  const step = [...slide.querySelectorAll(".step:first-child, .step.visible")].at(-1);
  const [picture, panel] = [slide.querySelector(".picture"), slide.querySelector(".pf-explorer")];
  if (picture) light(picture, JSON.parse(step.dataset.lit));
  if (panel && panel.step !== step) {
    if (!explorers.has(panel)) explorers.set(panel, new Explorer(panel));
    explorers.get(panel).start(JSON.parse((panel.step = step).dataset.settings));
  }
  runStage(slide);
}

await MathJax.startup.promise;
await Promise.allSettled([document.fonts.load('11px "DejaVu Sans"'), ...[...document.images].map((each) => each.decode())]);
await document.fonts.ready;
document.querySelectorAll("section").forEach(fit);
document.body.classList.add("fitted");
for (const panel of document.querySelectorAll(".pf-explorer")) panel.dataset.preventSwipe = "";

const deck = new Reveal({
  ...{ width: 1280, height: 720, margin: 0, maxScale: 4, center: false, transition: "none" },
  ...{ hash: true, slideNumber: "c/t", controls: false, scrollActivationWidth: null },
  ...{ defaultTiming: 60, plugins: [Notes] },
});

// A clicker sends Page Down, or an arrow. Neither must be swallowed by the last control touched.
const CLICKER = { PageDown: () => deck.next(), PageUp: () => deck.prev() };
const IN_A_TALLY = { ...CLICKER, ArrowRight: CLICKER.PageDown, ArrowLeft: CLICKER.PageUp };
Object.assign(IN_A_TALLY, { ArrowDown: CLICKER.PageDown, ArrowUp: CLICKER.PageUp });
addEventListener(
  "keydown",
  (event) => {
    const boxes = event.target.closest ? tally(event) : [];
    const next = boxes[boxes.indexOf(event.target) + 1];
    const onward = boxes.length && ["Enter", "Tab", " "].includes(event.key) && !event.shiftKey;
    const act = onward ? () => next?.focus() : (boxes.length ? IN_A_TALLY : CLICKER)[event.key];
    if (boxes.length && /^[a-z]$/i.test(event.key) && !event.ctrlKey && !event.metaKey) event.target.blur(); // as for S
    if (!act) return;
    event.preventDefault();
    event.stopPropagation();
    document.activeElement.blur();
    act();
  },
  true,
);
addEventListener("input", tally);

// What is typed or moved in the speaker's view appears on the projector, and the other way round.
const [views, inputs] = [new BroadcastChannel(location.pathname), [...document.querySelectorAll("input, select")]];
for (const type of ["input", "change"])
  addEventListener(type, ({ target, isTrusted }) => isTrusted && views.postMessage([type, inputs.indexOf(target), target.value]));
views.onmessage = ({ data: [type, at, value] }) =>
  IS_PREVIEW || Object.assign(inputs[at], { value }).dispatchEvent(new Event(type, { bubbles: true }));

addEventListener("pointerup", ({ target }) => {
  if (target.matches("[type=range], button")) setTimeout(() => target.blur());
});
addEventListener("change", ({ target }) => target.matches("select:hover") && target.blur());

// The speaker's view reports each of its moves to the projector, half a second later. A move that
// only followed the projector would then take it back, so those are made in silence.
if (window !== top && !IS_PREVIEW) {
  history.replaceState(null, "", location.search); // the projector will say where to begin
  const { setState } = deck;
  deck.setState = (state) => {
    deck.getConfig().postMessageEvents = false;
    setState(state);
    deck.getConfig().postMessageEvents = true;
  };
}

// There, the label of the next slide would cover that slide's heading.
const upcoming = frameElement?.closest("#upcoming-slide")?.querySelector(".label");
if (upcoming) upcoming.style.inset = "auto 70px 10px auto";

await deck.initialize();
const handout = { keyCode: 72, key: "H", description: "Open the handout, to print" };
deck.addKeyBinding(handout, () => open(deck.getRevealElement().dataset.handout));
for (const event of ["slidechanged", "fragmentshown", "fragmenthidden"]) deck.on(event, follow);
follow();
window.deck = deck;
