// Lays out a slide: its picture as large as its words leave room for. Type is shrunk only if it must be.

const FOOT = 694; // px from the top of a slide, where its body ends
const BESIDE = [0.74, 0.66, 0.6, 0.54, 0.48, 0.42, 0.36]; // the picture's share of the width
const TYPE = [1, 0.92, 0.85, 0.78];

// Take away the empty margins of a drawing. What is clipped may reach beyond its own edges.
function trimmed(picture) {
  if (picture.naturalWidth) return [picture.naturalWidth, picture.naturalHeight];
  const { x, y, width, height } = picture.viewBox.baseVal;
  picture.firstElementChild.remove(); // its white ground
  const parts = picture.matches(".drawn") ? [picture] : [...picture.children].filter((part) => part.getBBox);
  const edges = parts.map((part) => {
    const [box, more] = [part.getBBox(), 4 + (part.getAttribute("stroke-width") ?? 0) / 2]; // a pipe is one wide stroke
    return [box.x - more, box.y - more, box.x + box.width + more, box.y + box.height + more];
  });
  const all = (side) => edges.map((each) => each[side]);
  const [left, top] = [Math.max(x, Math.min(...all(0))), Math.max(y, Math.min(...all(1)))];
  const size = [Math.min(x + width, Math.max(...all(2))) - left, Math.min(y + height, Math.max(...all(3))) - top];
  picture.setAttribute("viewBox", [left, top, ...size].join(" "));
  return size;
}

const tooWide = (steps) =>
  [...steps.querySelectorAll("mjx-math, table, .listing")].some(
    (part) => Math.max(part.offsetWidth, part.scrollWidth) > steps.clientWidth + 1,
  );

export function fit(slide) {
  const [body, steps] = [slide.querySelector(".body"), slide.querySelector(".steps")];
  if (slide.matches(".explorer")) return fitExplorer(slide);
  const [width, height] = [body.clientWidth, FOOT - body.offsetTop];
  const picture = slide.querySelector(".picture > *");
  const [wide, high] = picture ? trimmed(picture) : [];
  const size = parseFloat(getComputedStyle(steps).fontSize);
  body.style.height = `${height}px`;
  const lay = ({ type, share }) => {
    steps.style.fontSize = `${type * size}px`;
    const above = picture ? "minmax(0, 1fr) auto / 100%" : "100% / 100%";
    body.style.gridTemplate = share ? `100% / ${100 * share}% minmax(0, 1fr)` : above;
  };
  const ways = TYPE.flatMap((type) => [0, ...(picture ? BESIDE : [])].map((share) => ({ type, share })));
  for (const way of ways) {
    lay(way);
    const room = way.share ? [way.share * width, height] : [width, height - steps.offsetHeight - 12];
    const scale = picture ? Math.min(room[0] / wide, room[1] / high, 2.4) : 1;
    const fits = steps.offsetHeight <= height && !tooWide(steps) && scale > 0.5;
    const broad = Math.min(1, steps.clientWidth / 560) ** (2 * (steps.offsetHeight / height)); // not a tall, thin column
    way.merit = fits ? scale * broad * way.type ** 3 * (way.share ? 1.1 : 1) : -steps.offsetHeight;
  }
  const best = ways.reduce((best, way) => (way.merit > best.merit + 1e-3 ? way : best));
  if (best.merit < 0 && picture) best.share = BESIDE.at(-1);
  lay(best);
  while (best.type > 0.3 && (steps.offsetHeight > height || tooWide(steps))) {
    best.type *= 0.95;
    lay(best);
  }
}

function fitExplorer(slide) {
  const controls = slide.querySelector(".pf-controls");
  const shape = slide.querySelector(".pf-stage").style.getPropertyValue("--shape").split("/");
  slide.classList.toggle("beside", shape[0] / shape[1] < 1.85);
  slide.classList.toggle("tall", shape[0] / shape[1] < 1.75);
  slide.classList.toggle("crowded", controls.children.length > 7);
}
