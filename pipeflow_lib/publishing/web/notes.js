// The line in which a panel speaks to its reader.

export function element(tag, ...children) {
  const made = document.createElement(tag);
  made.append(...children); // a string goes in as text
  return made;
}

export function say(note, kind, ...children) {
  note.dataset.kind = kind;
  note.replaceChildren(...children);
}

export function showProgress(note, text, share) {
  const bar = Object.assign(element("progress"), { value: share, ariaLabel: "Loading" });
  say(note, "loading", bar, ` ${text}`);
}
