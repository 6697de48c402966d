// One row of an explorer's controls: a slider with its box, or a menu.

const NUMBER = /^\s*[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?\s*$/i;
const DECIMAL_COMMA = /^(0|\d+(?=,\d\d?$)),/; // where it cannot be a separator of thousands

export class Control {
  constructor(row, changed) {
    this.key = row.dataset.key;
    this.start = JSON.parse(row.dataset.start);
    this.stops = JSON.parse(row.dataset.stops ?? "null");
    this.unit = row.dataset.unit;
    this.handle = row.querySelector("[type=range]");
    this.box = row.querySelector("[type=text], select");
    this.show(this.start);
    this.handle?.addEventListener("input", () => {
      this.moveTo({ stop: Number(this.handle.value) });
      changed(this);
    });
    this.box.addEventListener("change", () => {
      this.take(this.box.value);
      changed(this);
    });
  }

  // Text that is more than a plain number is left for Python to read.
  take(text) {
    const plain = text.replace(DECIMAL_COMMA, "$1.");
    this.value = this.stops && NUMBER.test(plain) && isFinite(plain) ? Number(plain) : text;
    this.text = null;
  }

  moveTo({ stop, value = this.stops[stop] }) {
    const text = value >= 1e6 ? value.toExponential().replace("+", "") : String(value);
    this.show({ value, text, stop: stop ?? this.stops?.indexOf(value) });
  }

  show({ value, text, stop }) {
    this.value = value;
    if (this.text !== text || this.box !== document.activeElement) this.box.value = this.text = text;
    if (this.handle) {
      this.handle.value = stop;
      this.handle.ariaValueText = `${text} ${this.unit}`;
    }
  }
}
