/** Connects the page's parts to each other and to the server. */
/** @import {ServerEvent} from "./types.js" */
import { threeModels } from "./comparison.js";
import { Connection } from "./connection.js";
import { byId, onChoice, setText } from "./dom.js";
import { Editor } from "./editor.js";
import { FIELD_KINDS } from "./field-map.js";
import { ensureGel, open, save } from "./files.js";
import { Form } from "./form.js";
import { Messages } from "./messages.js";
import { Scenario } from "./scenario.js";
import { Stage } from "./stage.js";
import { find, isOn } from "./tree.js";

/** A reloaded tab gets its scenario back from under this key. */
const KEPT = `scenario${location.search}`;

const messages = new Messages();
const report = (/** @type {unknown} */ error) => messages.report(error);
const connection = new Connection((busy) => byId("busy", HTMLDivElement).toggleAttribute("hidden", !busy));
const scenario = new Scenario(connection, report);
const editor = new Editor(scenario);
const stage = new Stage(scenario);
const downloads = byId("downloads", HTMLDetailsElement);
const compare = byId("compare", HTMLInputElement);
const pace = byId("pace", HTMLSelectElement);
let uploadLimit = 0;

/** @param {ServerEvent} event */
function receive(event) {
  if (event.type === "opened") {
    document.body.inert = false;
    uploadLimit = event.uploadLimit;
    scenario.files = event.files;
    new Form(scenario, event.catalog).follow();
    scenario.replace(sessionStorage.getItem(KEPT) || event.text);
  } else if (event.type === "cells") {
    stage.arrange(event.cells);
  } else if (event.type === "frame") {
    stage.panel(event.id)?.receive(event.snapshot);
  } else {
    Object.assign(stage.panel(event.id) ?? {}, { failure: event.message });
  }
  stage.redraw();
  showState();
}

function showState() {
  const { problems, warnings } = scenario.review;
  messages.show(problems, [...warnings, ...stage.panels.flatMap((panel) => panel.warnings())]);
  byId("panels", HTMLDivElement).classList.toggle("outdated", problems.length > 0);
  const over = stage.panels.every(({ snapshot, failure }) => snapshot?.outcome || failure);
  byId("step", HTMLButtonElement).disabled = over;
  setText(byId("pause", HTMLButtonElement), stage.paused ? "Resume" : "Pause");
  const { snapshot, substrate } = stage.selected ?? {};
  const notes = [
    substrate?.name ? `Of ${substrate.name}.` : "",
    problems.length > 0 ? "Of the last scenario that had no problems." : "",
    snapshot?.retuned
      ? "The parameters changed during this run. Restart to get exactly what the scenario gives on the command line."
      : "",
    snapshot?.gelChanged ? "The gel changed during this run. Restart to get its strain energy over time." : "",
    snapshot?.outcome ? "" : "The cell is not at rest yet.",
  ];
  setText(byId("download-note", HTMLParagraphElement), notes.join(" ").trim());
}

/**
 * @param {"pause" | "resume" | "step" | "restart"} action
 */
function command(action) {
  if (action !== "restart") stage.paused = action !== "resume";
  connection.control(action).catch(report);
  stage.redraw();
  showState();
}

/** A shape that is half drawn is the first thing to be undone. */
function undo() {
  if (!stage.tools.cancel()) scenario.undo();
}

/** @param {string} name */
async function download(name) {
  downloads.open = false;
  downloads.querySelector("summary")?.focus();
  if (name.startsWith("displacement")) await ensureGel(scenario);
  const substrate = stage.selected?.substrate;
  if (substrate)
    save(await connection.download(substrate.id, name), substrate.name ? `${substrate.name}-${name}` : name);
}

/** Keeps the maps fresh, and rests long enough between them to leave the simulation most of the processor. */
async function pollMaps() {
  const start = performance.now();
  if (scenario.idle) await stage.refreshMaps(connection).catch(report);
  setTimeout(pollMaps, Math.min(3000, 100 + 2 * (performance.now() - start)));
}

/** @type {Record<string, () => void>} */
const buttons = {
  pause: () => command(stage.paused ? "resume" : "pause"),
  step: () => command("step"),
  restart: () => command("restart"),
  undo,
  redo: () => scenario.redo(),
  "zoom-in": () => stage.zoomBy(1.25),
  "zoom-out": () => stage.zoomBy(0.8),
};
for (const [id, action] of Object.entries(buttons)) byId(id, HTMLButtonElement).addEventListener("click", action);
for (const button of downloads.querySelectorAll("button")) {
  button.addEventListener("click", () => download(button.dataset.download ?? "").catch(report));
}
messages.reveal = (line) => editor.reveal(line);
pace.addEventListener("change", () => connection.setPace(pace.value).catch(report));
compare.addEventListener("change", () => {
  const wanted = compare.checked;
  scenario.change(() =>
    wanted ? threeModels(scenario.variant, stage.selected?.substrate) : [{ path: ["variants"], value: null }],
  );
});
onChoice("layer", (layer) => {
  if (layer === "displacement") ensureGel(scenario);
  stage.showField(FIELD_KINDS.find(({ name }) => name === layer));
});
scenario.addEventListener("change", () => {
  if (!scenario.idle) return;
  compare.checked = isOn(find(scenario.review.tree, ["variants"]));
  byId("undo", HTMLButtonElement).disabled = !scenario.canUndo;
  byId("redo", HTMLButtonElement).disabled = !scenario.canRedo;
  sessionStorage.setItem(KEPT, scenario.review.text);
  showState();
});

const chooser = byId("file", HTMLInputElement);
chooser.addEventListener("change", () => {
  for (const file of chooser.files ?? []) open(file, connection, scenario, uploadLimit).catch(report);
  chooser.value = "";
});
document.addEventListener("dragover", (event) => event.preventDefault());
document.addEventListener("drop", (event) => {
  for (const file of event.dataTransfer?.files ?? []) {
    event.preventDefault();
    open(file, connection, scenario, uploadLimit).catch(report);
  }
});
document.addEventListener("pointerdown", ({ target }) => {
  if (target instanceof Node && !downloads.contains(target)) downloads.open = false;
});
document.addEventListener("keydown", (event) => {
  const typing =
    event.target instanceof Element && event.target.matches("textarea, input[type=text], input[type=number]");
  if (event.key === "Escape") {
    downloads.open = false;
    stage.tools.cancel();
  } else if ((event.ctrlKey || event.metaKey) && event.key.toLowerCase() === "z" && !typing) {
    event.preventDefault();
    if (event.shiftKey) scenario.redo();
    else undo();
  }
});

pollMaps();
connection.listen(receive).catch(report);
