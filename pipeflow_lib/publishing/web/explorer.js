// An explorer on a page or a slide. A frame comes from those stored, or else from Python.

import { Control } from "./control.js";
import { element, say, showProgress } from "./notes.js";
import { Picture } from "./picture.js";
import { python } from "./python.js";
import { Stored } from "./stored.js";

const LINGER = 250; // ms, for which a frame may stay while the next is on its way

export class Explorer {
  #asked = 0; // requests are numbered, so that an early one never replaces a later one
  #shown = 0;
  #next = null; // the request that waits for Python
  #asking = false;
  #actions = [];
  #backgrounds = new Map();
  #played = null; // the control that has been moving by itself

  constructor(panel) {
    this.panel = panel;
    this.name = panel.dataset.name;
    this.note = panel.querySelector(".pf-note");
    this.readout = panel.querySelector(".pf-readout");
    const rows = [...panel.querySelectorAll(".pf-control")];
    this.controls = rows.map((row) => new Control(row, (control) => this.#changed(control)));
    this.plays = this.controls[rows.findIndex((row) => "plays" in row.dataset)];
    this.stored = python.local ? null : new Stored(this.name, this.controls);
    this.picture = new Picture(panel.querySelector(".pf-picture"), panel.dataset.alt, {
      set: (wanted, playing) => (playing ? this.#play(wanted) : this.#set(wanted)),
      resized: () => this.#draw(),
    });
    for (const button of panel.querySelectorAll("button")) {
      button.addEventListener("click", () => this.#press(button.dataset.action));
    }
    this.onSlide = !!panel.closest(".reveal"); // whose own steps set it, and not the address
    if (!this.onSlide) this.#readAddress();
    if (!this.onSlide) this.#draw();
    const near = new IntersectionObserver(
      (changes) => changes.some((change) => change.isIntersecting) && this.#getReady(near),
      { rootMargin: "600px" },
    );
    near.observe(panel);
  }

  // Reset it, and then give it these values.
  start(values) {
    for (const control of this.controls) {
      control.show(control.start);
      if (control.key in values) control.moveTo({ value: values[control.key] });
    }
    if (this.plays && this.plays.key in values) this.picture.pause();
    this.#draw();
  }

  get #values() {
    return Object.fromEntries(this.controls.map(({ key, value }) => [key, value]));
  }

  async #getReady(observer) {
    observer.disconnect();
    if (navigator.connection?.saveData || python.local || window !== top) return;
    const { narrow } = this.picture;
    await this.stored?.file(narrow, this.controls[0].key); // before Python fills the connection
    python.prepare("explorers", { name: this.name, values: {}, narrow });
  }

  #press(action) {
    if (action) {
      this.#actions.push(action);
      this.stored = null; // what it does is in no stored frame
    } else this.controls.forEach((control) => control.show(control.start));
    this.#changed();
  }

  #set(wanted) {
    const before = JSON.stringify(this.#values);
    for (const control of this.controls) if (wanted[control.key]) control.moveTo(wanted[control.key]);
    if (JSON.stringify(this.#values) !== before) this.#changed();
  }

  #changed(control) {
    if (control && control === this.plays) {
      this.picture.pause();
      this.#played = null;
    } else if (!python.ready) this.#played?.show(this.#played.start); // where frames are stored
    this.readout.ariaLive = "polite";
    this.#draw();
    this.#writeAddress();
  }

  // Until Python is ready, a clock runs only through stored frames.
  #play(wanted) {
    const moved = this.controls.some((each) => each !== this.plays && each.value !== each.start.value);
    if (this.#shown < this.#asked || (moved && !python.ready)) return;
    if (this.note.dataset.kind === "remark" && this.note.textContent) return; // let it be read
    (this.#played = this.plays).moveTo(wanted[this.plays.key]);
    this.readout.ariaLive = "off";
    this.#draw();
  }

  async #draw() {
    const request = { number: ++this.#asked, values: this.#values, narrow: this.picture.narrow };
    this.#next = null;
    this.panel.ariaBusy = true;
    this.lingering ??= setTimeout(() => this.#blank(), LINGER);
    const frame = await this.stored?.frame(request.values, request.narrow);
    if (request.number < this.#asked) return;
    if (frame) return this.#show(frame, request);
    this.#next = request;
    if (!python.ready) this.#blank();
    if (!this.#asking) this.#askPython();
  }

  // One frame is asked for at a time. Whatever happens meanwhile earns just one more.
  async #askPython() {
    this.#asking = true;
    while (this.#next) {
      const { values, narrow } = this.#next;
      const request = this.#next;
      const action = this.#actions.shift();
      if (!this.#actions.length) this.#next = null;
      const background = !this.#backgrounds.has(narrow);
      const question = { name: this.name, values, last: this.last, action, narrow, background };
      try {
        const frame = await python.ask("explorers", question);
        if (background) this.#backgrounds.set(narrow, frame.background);
        const overtaken = request.number < this.#asked && "waiting" in this.panel.dataset;
        if (request.number >= this.#shown && !overtaken) {
          this.#show({ ...frame, background: this.#backgrounds.get(narrow) }, request);
        }
      } catch (error) {
        this.#next = null;
        if (this.#shown < this.#asked) this.#fail(error);
      }
    }
    this.#asking = false;
  }

  // Take away the picture and the numbers of other settings, and show progress.
  #blank() {
    if (this.panel.querySelector("img") && !location.search) return; // the still is of these settings
    this.panel.dataset.waiting = "";
    this.picture.blank();
    const report = (text, share) => showProgress(this.note, text, share);
    report("Drawing.", 0.9);
    this.unwatch?.();
    this.unwatch = python.watch(report);
  }

  #stopWaiting() {
    clearTimeout(this.lingering);
    this.unwatch?.();
    this.lingering = this.unwatch = null;
  }

  #fail(error) {
    this.#blank();
    this.#stopWaiting();
    const cure = this.stored ? "Press Reset, and move one control at a time." : "Move one to retry.";
    say(this.note, "failed", `This picture cannot follow its controls: ${error.message}. ${cure}`);
    this.panel.ariaBusy = false;
  }

  #show(frame, { number, values }) {
    this.#stopWaiting();
    this.#shown = number;
    delete this.panel.dataset.waiting;
    this.picture.show(frame.background, frame);
    this.panel.querySelector("img")?.remove();
    const entries = frame.readout.map(([name, text]) => element("span", `${name}: `, element("b", text)));
    this.readout.style.minHeight = `${this.readout.offsetHeight}px`; // so that the picture holds still
    this.readout.replaceChildren(...entries);
    say(this.note, "remark", ...(frame.remark ? [frame.remark] : []));
    this.last = {};
    for (const control of this.controls) {
      this.last[control.key] = frame.settings[control.key].value;
      if (control.value === values[control.key]) control.show(frame.settings[control.key]);
    }
    this.panel.dataset.frames = Number(this.panel.dataset.frames ?? 0) + 1;
    this.panel.ariaBusy = number < this.#asked;
    if (number < this.#asked) this.lingering = setTimeout(() => this.#blank(), LINGER);
  }

  #parameter = (key) => `${this.name.split(".")[1]}.${key}`;

  #readAddress() {
    const query = new URLSearchParams(location.search);
    for (const control of this.controls.filter(({ key }) => query.has(this.#parameter(key)))) {
      control.take(query.get(this.#parameter(control.key)));
      if (control === this.plays) this.picture.pause();
    }
  }

  #writeAddress() {
    if (this.onSlide) return;
    this.writing ??= setTimeout(() => {
      // Browsers limit how often the address may change.
      this.writing = null;
      if (this.panel.ariaBusy === "true" && !this.#played) return this.#writeAddress();
      const address = new URL(location);
      for (const control of this.controls) {
        const { key, value, start } = control;
        if (value === start.value || control === this.#played) address.searchParams.delete(this.#parameter(key));
        else address.searchParams.set(this.#parameter(key), value);
      }
      address.hash = this.panel.id;
      history.replaceState(null, "", address);
    }, 300);
  }
}
