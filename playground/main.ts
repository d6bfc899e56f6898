// The playground's controls: ties the editors, the examples and the buttons to the solver.

/// <reference lib="dom" />
import { solutions, solve } from "../mod.ts";
import { Compiler } from "./compiler.ts";
import { byId, setUpTabs } from "./dom.ts";
import { Editor } from "./editor.ts";
import { ResultsView } from "./results.ts";
import { fromFragment, type Texts, toFragment } from "./share.ts";

const EXAMPLES: (Texts & { title: string })[] = await (await fetch("examples.json")).json();
const TYPING_PAUSE_MS = 300;
const LONGEST_FLAT_MODEL = 500_000;

const checker = new Compiler(), flattener = new Compiler();
const model = new Editor(byId("model"), "model.mzn", onEdit), data = new Editor(byId("data"), "data", onEdit);
const menu = byId<HTMLSelectElement>("examples");
const selectResults = setUpTabs(byId("result-tabs"), (panel) => panel === "flat" && showFlatModel());
let pause: ReturnType<typeof setTimeout> | undefined;
let running: AbortController | undefined;

function texts(): Texts {
  return { model: model.text, data: data.text };
}

function load(loaded: Texts): void {
  running?.abort();
  model.text = loaded.model;
  data.text = loaded.data;
}

function onEdit(): void {
  clearTimeout(pause);
  pause = setTimeout(() => {
    checker.ask({ ...texts(), wantsFlatZinc: false }, ({ diagnostics }) => {
      model.underline(diagnostics);
      data.underline(diagnostics);
    });
    if (!byId("flat").hidden) showFlatModel();
  }, TYPING_PAUSE_MS);
}

function showFlatModel(): void {
  byId("flat").textContent = "Compiling…";
  flattener.ask({ ...texts(), wantsFlatZinc: true }, ({ text }) => {
    const rest = text.length - LONGEST_FLAT_MODEL;
    byId("flat").textContent = text.slice(0, LONGEST_FLAT_MODEL) + (rest > 0 ? `\n% … ${rest} more characters` : "");
  });
}

function setRunning(controller: AbortController | undefined): void {
  const [on, off] = (controller ? ["stop", "run"] : ["run", "stop"]).map((id) => byId<HTMLButtonElement>(id));
  running = controller;
  on.disabled = false;
  if (document.activeElement === off) on.focus();
  off.disabled = true;
}

async function run(): Promise<void> {
  if (running) return;
  setRunning(new AbortController());
  selectResults("results");
  const view = new ResultsView(), { signal } = running!;
  const onSolution = view.add.bind(view), onTrace = (text: string): void => view.print(text, "note");
  const options = { data: data.text, worker: true, signal, onSolution, onTrace };
  try {
    const wantsAll = byId<HTMLInputElement>("all").checked;
    view.finish(await (wantsAll ? drain(solutions(model.text, options)) : solve(model.text, options)), signal.aborted);
  } catch (error) {
    view.fail((error as Error).message);
  } finally {
    setRunning(undefined);
  }
}

async function drain<Last>(steps: AsyncGenerator<unknown, Last>): Promise<Last> {
  for (;;) {
    const step = await steps.next();
    if (step.done) return step.value;
  }
}

async function share(): Promise<void> {
  history.replaceState(null, "", await toFragment(texts()));
  const isCopied = await navigator.clipboard?.writeText(location.href).then(() => true, () => false);
  byId("status").textContent = isCopied ? "The link is copied." : "The link is in the address bar.";
}

async function openLink(): Promise<void> {
  const shared = await fromFragment(location.hash);
  menu.selectedIndex = shared ? -1 : 0;
  load(shared ?? EXAMPLES[0]);
  if (!shared && location.hash) byId("status").textContent = "This link is damaged, so here is an example instead.";
}

function switchTheme(): void {
  const { dataset } = document.documentElement;
  const isDark = dataset.theme ? dataset.theme === "dark" : matchMedia("(prefers-color-scheme: dark)").matches;
  dataset.theme = isDark ? "light" : "dark";
}

setUpTabs(byId("input-tabs"));
menu.append(...EXAMPLES.map(({ title }) => new Option(title)));
menu.onchange = () => load(EXAMPLES[menu.selectedIndex]);
byId("run").onclick = run;
byId("stop").onclick = () => running?.abort();
byId("share").onclick = share;
byId("theme").onclick = switchTheme;
addEventListener("keydown", ({ key, ctrlKey, metaKey }) => key === "Enter" && (ctrlKey || metaKey) && run());
addEventListener("hashchange", openLink);
await openLink();
