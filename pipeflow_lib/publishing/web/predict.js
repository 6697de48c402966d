// Makes a form of each prediction, and keeps its reason shut until the reader commits or skips.
// The page's own nodes are moved, never copied, so MathJax may typeset them before or after.

import { element } from "./notes.js";
import { record } from "./record.js";

const LETTERS = "abcd";

function ask(quote, why, name) {
  const list = quote.querySelector("ul");
  const question = list.previousElementSibling;
  question.id = name;
  const choices = [...list.children].map((item, at) => {
    const radio = element("input", { type: "radio", name, value: LETTERS[at] });
    return element("label", radio, element("span", ...item.querySelector("p").childNodes));
  });
  const group = element("fieldset", ...choices);
  group.setAttribute("aria-labelledby", name);
  const commit = element("button", { type: "submit" }, "Confirm my answer");
  const skip = element("button", { type: "button" }, "Skip");
  const buttons = element("div", { className: "pf-decide" }, commit, skip);
  const status = element("p", { className: "pf-status", tabIndex: -1 });
  status.setAttribute("role", "status");
  const form = element("form", group, buttons, status);
  list.replaceWith(form);

  const back = element("a", { href: `#${name}` }, "the prediction above");
  const waiting = element("p", { className: "pf-waiting" }, "To see why, answer or skip ", back, ".");
  why.before(waiting);
  why.classList.add("pf-withheld");

  const key = `${location.pathname.match(/(\d\d)_[^/]*$/)[1]}/${name}`;

  // An empty letter is a skip.
  function release(letter) {
    form.reset();
    if (letter) {
      form.elements[name].value = letter;
      reply(why, letter);
    }
    group.disabled = true;
    const words = letter ? `You chose (${letter}).` : "You skipped this prediction.";
    status.textContent = `${words} Now try it in the explorer. Then open “Why”, below it.`;
    buttons.remove();
    waiting.remove();
    why.classList.remove("pf-withheld");
  }

  function decide(letter) {
    record.change((data) => (data.predictions[key] = letter));
    release(letter);
    status.focus({ preventScroll: true }); // or the focus would be lost with the buttons
  }

  const kept = record.data.predictions[key];
  if (kept !== undefined && LETTERS.indexOf(kept) < choices.length) release(kept);
  skip.addEventListener("click", () => decide(""));
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    const letter = form.elements[name].value;
    if (!letter) {
      status.textContent = "Choose an answer first, or skip.";
      return;
    }
    decide(letter);
  });
}

// The reply to the reader's own choice goes first. The others stay beneath the reason.
function reply(why, letter) {
  const replies = why.querySelector(":scope > ul:last-of-type");
  const own = replies.children[LETTERS.indexOf(letter)];
  const words = own.querySelector("p");
  words.firstChild.data = words.firstChild.data.replace(/^\(\w\)/, "");
  words.prepend(element("strong", `You chose (${letter}).`));
  words.className = "pf-reply";
  words.dataset.right = letter === why.dataset.right;
  why.querySelector("summary").after(words);
  own.remove();
  replies.before(element("p", "The other choices:"));
}

const reasons = document.querySelectorAll(".pf-why");
for (const [at, quote] of document.querySelectorAll(".pf-predict").entries()) {
  ask(quote, reasons[at], `prediction-${at + 1}`);
}
