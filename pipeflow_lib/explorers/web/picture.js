// An explorer's picture, in a page or a notebook. It shows and plays what stage.py has computed.
// Three layers lie on each other: the background, the frame, and the tracers. The handles are on top.

const NARROW = 576; // pixels. Below this, the wide picture's smallest type would be under 9 pixels.

const TEMPLATE = `<style>
:host { display: block; --sans: "DejaVu Sans", Verdana, sans-serif; --mono: "DejaVu Sans Mono", Menlo, monospace; }
.layers { margin: auto; position: relative; user-select: none; }
svg { fill: BLACK; height: 100%; inset: 0; position: absolute; stroke-linejoin: round; width: 100%; }
text { white-space: pre; }
image { filter: invert(calc(0.9 * var(--pf-dark, 0))) hue-rotate(calc(180deg * var(--pf-dark, 0))); }
.tracers { fill: none; stroke-linecap: round; will-change: transform; }
.blank :is(.frame, .tracers, .bar) { visibility: hidden; }
.handle { cursor: move; height: 40px; margin: -20px; position: absolute; touch-action: none; width: 40px; }
.handle::after { border: 2px dashed BLUE; border-radius: 50%; content: ""; inset: 6px; opacity: 0.7; position: absolute; }
.handle:is(:hover, :active)::after { border-style: solid; opacity: 1; }
.bar { align-items: center; display: flex; font-size: max(0.8em, 12px); gap: 0.8em; line-height: 1.3; padding-top: 0.3em; }
button { background: none; border: 1px solid #888; border-radius: 4px; color: inherit; cursor: pointer; flex: none; font: inherit; padding: 0.2em 0; width: 5em; }
</style>
<div><div class="layers" role="img">
<svg class="background" aria-hidden="true"></svg><svg class="frame" aria-hidden="true"></svg>
<svg class="tracers" aria-hidden="true"></svg><div class="handles"></div>
</div><div class="bar"><button type="button" hidden></button><span></span></div></div>`;

// Where --pf-dark is 1, a colour keeps its hue and its lightness is inverted.
const DARK = "0.18 + 0.9 * pow(max(1 - l, 0), 0.8) + 0.7 * c";
const themed = (colour) => `oklch(from ${colour} calc(l + var(--pf-dark, 0) * (${DARK} - l)) c h)`;
const theme = CSS.supports("color", `oklch(from red calc(${DARK}) c h)`) ? themed : (colour) => colour;
const withTheme = (svg) => svg.replace(/(fill|stroke): (#\w{6})/g, (_, of, hex) => `${of}: ${theme(hex)}`);

// The path that draws some tracers at an instant. `Tracers.at` in motion.py is the same rule.
export function marks({ look, x, y, time, every, delay }, seconds) {
  let path = "";
  time.forEach((times, row) => {
    const newest = (((seconds - delay[row]) % every[row]) + every[row]) % every[row];
    const point = (i, share = 0) =>
      [x[row], y[row]].map((to) => (to[i] + (share && share * (to[i + 1] - to[i]))).toFixed(2));
    let i = 0;
    const at = (age) => {
      while (i < times.length - 1 && times[i + 1] <= age) i++;
      const between = age > times[i] && i < times.length - 1;
      return point(i, between ? (age - times[i]) / (times[i + 1] - times[i]) : 0);
    };
    if (look === "line" || look === "fill") path += `${row ? "L" : "M"}${at(newest)}`;
    else if (look === "trail") {
      const end = at(newest);
      if (newest > times[0]) path += `M${times.slice(0, i + 1).map((_, k) => point(k)).join("L")}L${end}`;
    } else {
      for (let age = newest; age < times.at(-1); age += every[row]) {
        if (age >= times[0]) path += `M${at(age)}h0`;
      }
    }
  });
  return path;
}

// The index of the place that is nearest. Where several are as near, it is the one in use.
function nearest(places, place, inUse) {
  const miss = (i) => Math.abs(places[i] - place);
  return places.reduce((best, _, i) => (miss(i) < miss(best) ? i : best), inUse);
}

export class Picture {
  #seconds = 0;
  #inView = false;
  #request = null;
  #of = { tracers: [], handle: [], playing: [] };

  // `set` is given {key: {stop} or {value}}, and whether a playing clock asks, and not the reader.
  // `resized` is called when the other layout is wanted.
  constructor(host, alt, { set, resized }) {
    Object.assign(this, { host, set });
    const root = host.attachShadow({ mode: "open" });
    root.innerHTML = TEMPLATE.replace("BLACK", theme("#000")).replace("BLUE", theme("#0072b2"));
    this.part = (selector) => root.querySelector(selector);
    this.part(".layers").ariaLabel = alt;
    this.part("button").onclick = () => this.pause(!this.paused);
    const reduced = matchMedia("(prefers-reduced-motion: reduce)");
    reduced.onchange = () => this.pause(reduced.matches);
    this.pause(reduced.matches);
    new IntersectionObserver((changes) => {
      this.#inView = changes.at(-1).isIntersecting;
      this.#run();
    }).observe(host);
    const isNarrow = () => (host.offsetWidth ? host.offsetWidth < NARROW : !!this.narrow);
    this.narrow = isNarrow();
    new ResizeObserver(() => {
      if (this.narrow !== isNarrow()) resized((this.narrow = isNarrow()));
    }).observe(host);
  }

  show(background, { pieces, settings }) {
    if (background.svg !== this.background?.svg) this.#setBackground(background);
    this.settings = settings;
    this.part("div").className = "";
    this.part(".frame").innerHTML = withTheme(pieces.filter((piece) => !piece.kind).join(""));
    const of = (kind) => pieces.filter((piece) => piece.kind === kind);
    this.#of = { tracers: of("tracers"), handle: of("handle"), playing: of("playing") };
    const paths = this.#of.tracers.map(
      ({ look, colour, size, alpha }) =>
        `<path style="${look === "fill" ? "fill" : "stroke"}: ${colour}; stroke-width: ${size}; opacity: ${alpha}"/>`,
    );
    this.part(".tracers").innerHTML = withTheme(paths.join(""));
    this.#placeHandles();
    this.#describe(of("clock")[0]?.says);
    this.#drawTracers();
    this.#run();
  }

  // Leave only what is true of every setting.
  blank() {
    this.part("div").className = "blank";
  }

  pause(paused = true) {
    this.paused = paused;
    this.part("button").textContent = paused ? "Play" : "Pause";
    this.played = null;
    this.#run();
  }

  get #moves() {
    return this.#of.tracers.length + this.#of.playing.length > 0;
  }

  #setBackground(background) {
    const [width, height] = (this.background = background).size;
    const layers = this.part(".layers");
    layers.style.aspectRatio = `${width} / ${height}`;
    layers.style.maxWidth = width < NARROW ? `${1.35 * width}px` : "";
    for (const svg of layers.querySelectorAll("svg")) svg.setAttribute("viewBox", `0 0 ${width} ${height}`);
    this.part(".background").innerHTML = withTheme(background.svg);
  }

  #describe(clock) {
    const handles = this.#of.handle;
    const drag = handles.some(({ sets }) => !sets) && "Drag a dashed ring.";
    const click = handles.some(({ sets }) => sets) && "Click a dashed ring.";
    this.part("span").textContent = [clock, drag, click].filter(Boolean).join(" ");
    if (this.#moves) this.part("button").hidden = false; // and it stays, so that nothing jumps
  }

  #drawTracers() {
    const paths = this.part(".tracers").children;
    this.#of.tracers.forEach((tracers, i) => paths[i].setAttribute("d", marks(tracers, this.#seconds)));
  }

  #run() {
    if (this.#request) return;
    let before = null;
    const tick = (now) => {
      this.#request = null;
      if (this.paused || !this.#inView || !this.#moves) return;
      this.#request = requestAnimationFrame(tick);
      const passed = Math.min(now - (before ?? now), 250) / 1000; // a hidden tab gets no ticks
      before = now;
      this.#seconds += passed;
      this.#drawTracers();
      for (const control of this.#of.playing) this.#advance(control, passed);
    };
    this.#request = requestAnimationFrame(tick);
  }

  #advance({ key, stops }, passed) {
    const before = (this.played ??= this.settings[key].value);
    this.played = before + passed > stops.at(-1) ? stops[0] : before + passed;
    const stop = nearest(stops, this.played, 0);
    if (stop !== nearest(stops, before, 0)) this.set({ [key]: { stop } }, true);
  }

  // The elements outlive a frame, or a drag would end with its first answer.
  #placeHandles() {
    const all = this.part(".handles");
    while (all.children.length < this.#of.handle.length) all.append(this.#newHandle());
    [...all.children].forEach((element, i) => {
      const handle = this.#of.handle[i];
      const held = element.pointer !== undefined;
      element.style.visibility = handle || held ? "" : "hidden";
      if (!handle) return;
      if (!held || !handle.sets) element.handle = handle;
      const [left, top] = handle.at.map((at, axis) => `${(100 * at) / this.background.size[axis]}%`);
      const cursor = handle.sets ? "pointer" : !handle.up ? "ew-resize" : !handle.across ? "ns-resize" : "";
      Object.assign(element.style, { left, top, cursor });
    });
  }

  #newHandle() {
    const element = Object.assign(document.createElement("div"), { className: "handle" });
    element.onclick = () => {
      const { sets } = element.handle;
      if (sets) this.set({ [sets[0]]: { value: sets[1] } });
    };
    element.onpointerdown = (event) => element.setPointerCapture((element.pointer = event.pointerId));
    element.onlostpointercapture = () => delete element.pointer;
    element.onpointermove = ({ pointerId, clientX, clientY }) => {
      if (pointerId !== element.pointer || element.handle.sets) return;
      const box = this.part(".layers").getBoundingClientRect();
      const scale = this.background.size[0] / box.width;
      const pointer = { across: scale * (clientX - box.left), up: scale * (clientY - box.top) };
      const wanted = {};
      for (const way of ["across", "up"]) {
        const { key, places } = element.handle[way] ?? {};
        if (key) wanted[key] = { stop: nearest(places, pointer[way], this.settings[key].stop) };
      }
      this.set(wanted);
    };
    return element;
  }
}
