// The practice page: what to practise, the problem, the skills, and the student's own data.

import { forReview, fullName, nextOf, states } from "./mastery.js";
import { setMock, sitMock } from "./mock.js";
import { element, say } from "./notes.js";
import { freshKey, ProblemView, showProblem } from "./problem.js";
import { record } from "./record.js";

const option = (value, words) => element("option", { value }, words);
const labelled = (words, control) => element("label", words, control);
const folded = (title, ...children) => element("details", element("summary", title), ...children);
const press = (words, onclick) => element("button", { onclick }, words);

const STANDING = {
  mastered: "You have mastered this skill. You can choose another at the top of the page.",
  "right once": "1 of 2. To master it, get the next problem right at the first try too.",
  "needs practice": "0 of 2. To master it, get two problems in a row right at the first try, with no help.",
};

export class PracticePage {
  #index;
  #host;
  #topic;
  #level;
  #controls;
  #place = element("div");
  #title = element("h2", { tabIndex: -1 });
  #about = element("p", { className: "pf-about" });
  #standing = element("div", { className: "pf-note pf-standing", ariaLive: "polite" });
  #skills = element("div", { className: "pf-skills" });
  #trouble = element("div", { className: "pf-note", role: "alert" });

  // `wanted` may name a chapter, or a problem and its seed.
  constructor(root, index, host, wanted = {}) {
    [this.#index, this.#host] = [index, host];
    const groups = Object.keys(index.chapters).map((chapter) =>
      element(
        "optgroup",
        { label: this.#chapter(chapter) },
        option(`chapter ${chapter}`, `All of chapter ${chapter}`),
        ...this.#skillsOf(chapter).map((skill) => option(skill, skill)),
      ),
    );
    this.#topic = element("select", option("review", "A mixed review"), ...groups);
    this.#level = element(
      "select",
      option("", "Any"),
      ...["One idea", "Several steps", "Hard"].map((words, at) =>
        option(at + 1, `${at + 1}: ${words}`),
      ),
    );
    const choices = [
      labelled("Practise", this.#topic),
      labelled("Level", this.#level),
      press("Next problem", () => this.#next(true)),
    ];
    this.#controls = element(
      "div",
      element("div", { className: "pf-bar" }, ...choices),
      this.#title,
      this.#about,
    );
    const rest = [
      folded("Your skills", this.#skills),
      folded("Take a mock exam", ...this.#mockForm()),
      folded("Your data", ...this.#dataForm()),
    ];
    root.classList.add("pf-practice");
    root.replaceChildren(this.#trouble, this.#controls, this.#place, this.#standing, ...rest);
    for (const select of [this.#topic, this.#level]) select.onchange = () => this.#next();
    record.watch(() => this.#showSkills());
    this.#showSkills();
    this.#open(wanted);
  }

  #open({ chapter, problem, seed }) {
    const { current, mock, topic } = record.data;
    const named = this.#index.problems.find(({ name }) => name === problem);
    const place = Number(chapter ?? named?.chapter);
    this.#topic.value = place ? `chapter ${place}` : (topic ?? "chapter 1");
    this.#topic.value ||= "review";
    const resumed = current && this.#entry(current);
    if (mock) this.#sit();
    else if (named && /^\d{1,9}$/.test(seed)) this.#show(`${fullName(named)}/${Number(seed)}`);
    else if (named && named !== resumed) this.#show(freshKey(fullName(named), this.#host));
    else if (resumed && (named || !chapter || resumed.chapter === Number(chapter)))
      this.#show(current);
    else this.#next();
  }

  #entry(key) {
    return this.#index.problems.find((entry) => key.startsWith(`${fullName(entry)}/`));
  }

  #chapter(number) {
    return `${String(number).padStart(2, "0")} ${this.#index.chapters[number]}`;
  }

  #skillsOf(number) {
    return [
      ...new Set(
        this.#index.problems.flatMap(({ chapter, skills }) =>
          chapter === Number(number) ? skills : [],
        ),
      ),
    ];
  }

  #next(focus) {
    const [topic, { problems }] = [this.#topic.value, this.#index];
    const onTopic =
      topic === "review"
        ? forReview(problems)
        : problems.filter(({ chapter, skills }) =>
            [`chapter ${chapter}`, ...skills].includes(topic),
          );
    const atLevel = onTopic.filter(({ level }) => level === Number(this.#level.value));
    this.#show(
      freshKey(fullName(nextOf(atLevel.length ? atLevel : onTopic, problems)), this.#host),
      focus,
    );
  }

  async #show(key, focus) {
    const entry = this.#entry(key);
    record.change((data) =>
      Object.assign(data, { current: key, topic: this.#topic.value, mock: undefined }),
    );
    this.#controls.hidden = false;
    this.#title.textContent = entry.title;
    const untold = entry.style === "mixed" || this.#topic.value === "review"; // to choose the method is part of it
    const about = untold ? [] : [`Chapter ${this.#chapter(entry.chapter)}`, ...entry.skills];
    this.#about.textContent = [`Level ${entry.level}`, ...about].join(" · ");
    if (focus) this.#title.focus();
    const root = await showProblem(this.#place, key, this.#host);
    if (!root) return;
    const alike = this.#index.problems.filter(({ skills }) => skills.includes(entry.skills[0]));
    const another = () =>
      this.#show(
        freshKey(fullName(entry.fresh ? entry : nextOf(alike, this.#index.problems)), this.#host),
        true,
      );
    new ProblemView(root, this.#host, another).prepare();
    root.querySelector(".pf-actions").append(press("Next problem", () => this.#next(true)));
  }

  #sit() {
    this.#controls.hidden = true;
    sitMock(this.#place, this.#host, () => this.#next(true));
  }

  // Once a problem is solved, what that has done for its skills.
  #showStanding(state) {
    const { current, mock, attempts } = record.data;
    const skills = (!mock && attempts[current]?.solved && this.#entry(current)?.skills) || [];
    const told = skills.filter((skill) => state.get(skill) in STANDING);
    const lines = told.map((skill) => element("div", element("b", `${skill}: `), STANDING[state.get(skill)]));
    const kind = told.some((skill) => state.get(skill) === "mastered") ? "correct" : "unattempted";
    if (lines.map((line) => line.textContent).join("") !== this.#standing.textContent)
      say(this.#standing, kind, ...lines);
  }

  #showSkills() {
    say(this.#trouble, "failed", ...(record.data && record.trouble ? [record.trouble] : []));
    const state = states(this.#index.problems);
    this.#showStanding(state);
    if (this.#skills.dataset.states === (this.#skills.dataset.states = [...state.values()].join()))
      return;
    const practise = (skill) => {
      this.#topic.value = skill;
      this.#next(true);
    };
    const row = (skill) =>
      element(
        "li",
        press(skill, () => practise(skill)),
        element("span", { className: state.get(skill).split(" ")[0] }, state.get(skill)),
      );
    const mastered = [...state.values()].filter((each) => each === "mastered").length;
    this.#skills.replaceChildren(
      element(
        "p",
        `You have mastered ${mastered} of ${state.size}. A skill is mastered when you get two problems in a row right at the first try, with fresh numbers and no help.`,
      ),
      ...Object.keys(this.#index.chapters).map((chapter) =>
        element(
          "div",
          element("b", this.#chapter(chapter)),
          element("ul", ...this.#skillsOf(chapter).map(row)),
        ),
      ),
    );
  }

  #mockForm() {
    const numbers = Object.keys(this.#index.chapters);
    const [first, last] = [0, 1].map(() =>
      element("select", ...numbers.map((each) => option(each, this.#chapter(each)))),
    );
    last.value = numbers.at(-1);
    const time = element(
      "select",
      ...[30, 60, 90].map((minutes) => option(minutes, `${minutes} minutes`)),
    );
    const start = press("Start the clock", () => {
      const between = ({ chapter }) => (chapter - first.value) * (chapter - last.value) <= 0;
      setMock(this.#index.problems.filter(between), Number(time.value), this.#host);
      start.closest("details").open = false;
      this.#sit();
      this.#place.scrollIntoView();
    });
    const words =
      "You get no hints and no replies until you finish. You may use the formula sheet, the tables and the Moody chart.";
    return [
      element("p", words),
      element(
        "div",
        { className: "pf-bar" },
        labelled("From", first),
        labelled("To", last),
        labelled("Time", time),
        start,
      ),
    ];
  }

  #dataForm() {
    const note = element("div", { className: "pf-note", role: "status" });
    const save = press("Export", () => {
      const href = URL.createObjectURL(
        new Blob([JSON.stringify(record.data)], { type: "application/json" }),
      );
      element("a", { href, download: "pipeflow-progress.json" }).click();
    });
    const file = element("input", { type: "file", accept: ".json,application/json", hidden: true });
    file.onchange = async () => {
      try {
        if (file.files[0].size > 2e7) throw new Error("It is too large to be a file of progress.");
        const count = record.import(await file.files[0].text());
        say(note, "correct", `It was added to your progress. Problems in the file: ${count}.`);
      } catch (error) {
        say(
          note,
          "failed",
          `That file was not imported, and nothing has changed. ${error.message}`,
        );
      }
      file.value = "";
    };
    const erase = () => {
      record.erase();
      say(note, "correct", "Your answers, predictions and progress have been erased.");
      this.#next();
    };
    const warn = () =>
      say(
        note,
        "failed",
        "This cannot be undone. ",
        press("Erase it all", erase),
        " ",
        press("Keep it", () => say(note, "")),
      );
    const words =
      "Your answers, predictions and progress stay in this browser, and are sent nowhere. Export them to keep a copy, or to take them to another browser.";
    return [
      element("p", words),
      element(
        "div",
        { className: "pf-bar" },
        save,
        press("Import", () => file.click()),
        file,
        press("Erase", warn),
      ),
      note,
    ];
  }
}
