// The picture as a notebook's widget. widget_host.py sends this after picture.js, as one module.

function render({ model, el }) {
  const tell = (name, value) => {
    model.set(name, value);
    model.save_changes();
  };
  const picture = new Picture(el.appendChild(document.createElement("div")), model.get("alt"), {
    set: (controls, playing) => tell("wanted", { controls, playing, at: performance.now() }),
    resized: (narrow) => tell("narrow", narrow),
  });
  const show = () => picture.show(model.get("background"), JSON.parse(model.get("frame")));
  model.on("change:frame", show);
  model.on("change:background", show);
  model.on("msg:custom", () => picture.pause());
  show();
}

export default { render };
