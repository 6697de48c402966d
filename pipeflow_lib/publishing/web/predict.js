// Makes a form of each prediction, and keeps its reason shut until the reader commits or skips.
// The page's own nodes are moved, never copied, so MathJax may typeset them before or after.

const LETTERS = "abcd";

function make(tag, properties, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

function ask(quote, why, name) {
  const list = quote.querySelector("ul");
  const question = list.previousElementSibling;
  question.id = name;
  const choices = [...list.children].map((item, at) => {
    const radio = make("input", { type: "radio", name, value: LETTERS[at] });
    return make("label", {}, radio, make("span", {}, ...item.querySelector("p").childNodes));
  });
  const group = make("fieldset", {}, ...choices);
  group.setAttribute("aria-labelledby", name);
  const commit = make("button", { type: "submit" }, "Commit to my answer");
  const skip = make("button", { type: "button" }, "Skip");
  const buttons = make("div", { className: "pf-decide" }, commit, skip);
  const status = make("p", { className: "pf-status", tabIndex: -1 });
  status.setAttribute("role", "status");
  const form = make("form", {}, group, buttons, status);
  list.replaceWith(form);

  const back = make("a", { href: `#${name}` }, "the prediction above");
  const waiting = make("p", { className: "pf-waiting" }, "To see why, answer or skip ", back, ".");
  why.before(waiting);
  why.classList.add("pf-withheld");

  function release(words) {
    group.disabled = true;
    status.textContent = `${words} Now try it in the explorer. Then open “Why”, below it.`;
    status.focus({ preventScroll: true }); // or the focus would be lost with the buttons
    buttons.remove();
    waiting.remove();
    why.classList.remove("pf-withheld");
  }

  skip.addEventListener("click", () => {
    form.reset();
    release("You skipped this prediction.");
  });
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    const letter = form.elements[name].value;
    if (!letter) {
      status.textContent = "Choose an answer first, or skip.";
      return;
    }
    reply(why, letter);
    release(`You chose (${letter}).`);
  });
}

// The reply to the reader's own choice goes first. The others stay beneath the reason.
function reply(why, letter) {
  const replies = why.querySelector(":scope > ul:last-of-type");
  const own = replies.children[LETTERS.indexOf(letter)];
  const words = own.querySelector("p");
  words.firstChild.data = words.firstChild.data.replace(/^\(\w\)/, "");
  words.prepend(make("strong", {}, `You chose (${letter}).`));
  words.className = "pf-reply";
  words.dataset.right = letter === why.dataset.right;
  why.querySelector("summary").after(words);
  own.remove();
  replies.before(make("p", {}, "The other choices:"));
}

const reasons = document.querySelectorAll(".pf-why");
for (const [at, quote] of document.querySelectorAll(".pf-predict").entries()) {
  ask(quote, reasons[at], `prediction-${at + 1}`);
}
