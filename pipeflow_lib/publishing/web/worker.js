// Python, off the page's own thread. It takes one request at a time, and answers in plain data.
// A package is fetched when Python first fails to import it, so a page loads only what it uses.

const ANSWER = `
import json

from pipeflow_lib import catalogue

def answer(host, request):
    try:
        return json.dumps(catalogue.answer(host, json.loads(request)))
    except ModuleNotFoundError as error:
        return json.dumps({"missing": error.name})

answer`;
const CERTAIN = { explorers: "matplotlib", homework: "pint", laboratory: "pint" };

const loaded = new Set();
let pyodide, answer, packages, compiled, version;

function load(module) {
  const files = packages[module].map((file) =>
    file.endsWith(".whl") ? new URL(`wheels/${file}`, import.meta.url).href : file,
  );
  loaded.add(module);
  return files;
}

async function start(host) {
  postMessage({ progress: ["Fetching Python.", 0.05] });
  const site = await (await fetch(new URL("site.json", import.meta.url))).json();
  const address = new URL(site.pyodide, import.meta.url).href;
  ({ packages, version } = site);
  const [kept, library] = ["packages", "library"].map((part) =>
    shelf().then(async (cache) => (await cache.match(`${version}/${part}`))?.blob()).catch(() => {}),
  );
  const script = fetch(new URL("compiled.py", import.meta.url)).then((response) => response.text());
  const { loadPyodide } = await import(address);
  postMessage({ progress: ["Fetching Python and its packages.", 0.2] });
  const first = [...load("pipeflow_lib"), ...load(CERTAIN[host])];
  const stdLibURL = (await library) && URL.createObjectURL(await library);
  pyodide = await loadPyodide({ packages: first, stdLibURL, stdout: () => {} });
  if (await kept) pyodide.unpackArchive(await (await kept).arrayBuffer(), "tar", { extractDir: "/compiled" });
  // Run apart from the library, so that it has started before anything large is imported.
  compiled = pyodide.toPy({});
  pyodide.runPython(await script, { globals: compiled });
  answer = pyodide.runPython(ANSWER);
}

const shelf = async () => caches.open(`pipeflow ${import.meta.url}`);

// A browser may refuse to store this, and the next page then only starts more slowly.
async function keepCompiled() {
  const cache = await shelf();
  const keep = (part, making) => {
    const bytes = pyodide.runPython(making, { globals: compiled });
    const body = bytes && new Response(bytes.toJs());
    bytes?.destroy();
    return body && cache.put(`${version}/${part}`, body);
  };
  await keep("packages", "archive()");
  if (!(await cache.match(`${version}/library`))) await keep("library", "standard_library()");
  for (const old of await cache.keys()) if (!old.url.includes(version)) await cache.delete(old);
}

async function fetchPackage(module) {
  if (loaded.has(module) || !(module in packages)) {
    throw new Error(`the package ${module} could not be loaded`);
  }
  postMessage({ progress: [`Fetching ${module}.`, 0.8] });
  await pyodide.loadPackage(load(module));
}

const warm = new Set();

onmessage = async ({ data: { host, request } }) => {
  try {
    if (!pyodide) await start(host);
    if (!loaded.has(CERTAIN[host])) await fetchPackage(CERTAIN[host]);
    const kind = request.do ?? (host === "homework" ? "check" : request.name);
    const first = !warm.has(kind) && !(kind === "check" && warm.has("prepare"));
    if (first) postMessage({ progress: ["Starting.", 0.65] });
    warm.add(kind);
    for (;;) {
      postMessage({ running: true });
      const reply = JSON.parse(answer(host, JSON.stringify(request)));
      if (!reply.missing) {
        if (first) setTimeout(() => keepCompiled().catch(() => {}), 200);
        return postMessage({ reply });
      }
      await fetchPackage(reply.missing.split(".")[0]);
    }
  } catch (error) {
    postMessage({ error: String(error.message ?? error).trim().split("\n").pop() });
  }
};
