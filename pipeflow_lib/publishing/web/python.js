// The two ways for a page to reach Python. With each, a page can `ask(host, request)`, and `watch`
// its progress. It is `ready` once it can draw a frame with no long wait.

const PATIENCE = 30; // seconds, for a reader's own code

class InWorker {
  #queue = Promise.resolve();
  #worker = null;
  #watchers = new Set();
  #progress = null;
  #failed = false;
  ready = false;

  // It gives the function that ends the watching.
  watch(report) {
    this.#watchers.add(report);
    if (this.#progress) report(...this.#progress);
    return () => this.#watchers.delete(report);
  }

  // Load what such a request needs, before the reader makes it.
  prepare(host, request) {
    this.#queue = this.#queue.then(() => this.#failed || this.#send(host, request)).catch(() => {});
  }

  ask(...question) {
    const reply = this.#queue.then(() => this.#send(...question));
    this.#queue = reply.catch(() => {});
    return reply;
  }

  #send(host, request) {
    return new Promise((resolve, reject) => {
      if (location.protocol === "file:") {
        throw new Error("a page opened as a file may not start Python, so serve the site");
      }
      const worker = (this.#worker ??= new Worker(new URL("worker.js", import.meta.url), {
        type: "module",
      }));
      let timer;
      const fail = (reason) => {
        worker.terminate(); // the next question starts afresh
        this.#worker = this.#progress = null;
        this.#failed = true;
        this.#setReady(false);
        reject(new Error(reason));
      };
      worker.onerror = () => fail("this browser could not start Python");
      worker.onmessage = ({ data }) => {
        clearTimeout(timer);
        if (data.progress) {
          this.#progress = data.progress;
          for (const report of this.#watchers) report(...data.progress);
        } else if (data.reply) {
          this.#progress = null;
          if (host === "explorers") this.#setReady(true);
          resolve(data.reply);
        } else if (data.error) fail(data.error);
        else if (request.function) {
          timer = setTimeout(fail, 1000 * PATIENCE, `it ran for ${PATIENCE} s. Does a loop end?`);
        }
      };
      worker.postMessage({ host, request });
    });
  }

  #setReady(ready) {
    document.documentElement.toggleAttribute("data-python-ready", (this.ready = ready));
  }
}

class InServer {
  local = true;
  ready = true;
  watch = () => () => {};

  async ask(_, request) {
    const headers = { "Content-Type": "application/json" };
    const options = { method: "POST", headers, body: JSON.stringify(request) };
    const response = await fetch("frame", options).catch(() => {
      throw new Error("pipeflow present has stopped");
    });
    if (!response.ok) throw new Error(await response.text());
    return response.json();
  }
}

export const python =
  document.documentElement.dataset.python === "server" ? new InServer() : new InWorker();
