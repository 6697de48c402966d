// The frames that frames.py drew when the site was built. They need no Python.

export class Stored {
  #files = new Map();

  constructor(name, controls) {
    Object.assign(this, { name, controls });
  }

  // With a control's key, the file of its stops. With none, that of the background and the cases.
  file(narrow, key = "") {
    const path = `frames/${this.name}/${narrow ? "narrow" : "wide"}-${key}.json`;
    if (!this.#files.has(path)) {
      const fetched = fetch(new URL(path, import.meta.url)).then((response) => response.json());
      this.#files.set(path, fetched.catch(() => void this.#files.delete(path)));
    }
    return this.#files.get(path);
  }

  // What Python would answer for these values, if that is stored.
  async frame(values, narrow) {
    const moved = this.controls.filter(({ key, start }) => values[key] !== start.value);
    const starts = Object.fromEntries(this.controls.map(({ key, start }) => [key, start]));
    const files = [this.file(narrow), moved.length === 1 && this.file(narrow, moved[0].key)];
    const [first, second] = await Promise.all(files);
    for (const { pieces, frames } of first ? [first, second].filter(Boolean) : []) {
      for (const frame of frames) {
        const settings = { ...starts, ...frame.settings };
        if (this.controls.some(({ key }) => settings[key].value !== values[key])) continue;
        const { background } = first;
        return { ...frame, background, settings, pieces: frame.pieces.map((i) => pieces[i]) };
      }
    }
    return null;
  }
}
