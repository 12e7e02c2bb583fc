import { describe, inputNames, meshesOf, methods, run } from "./data.js";
import { button, counted, dropdown, element, fill, grid, section } from "./dom.js";
import { measuredCards } from "./measured.js";
import { alerts, failure, notes } from "./messages.js";
import { designNames, optimizationCards } from "./optimization.js";
import { polars } from "./polars.js";
import { convergenceCard, plotCards, tablePanel } from "./tables.js";
import { badge, comparison, furtherValues, pointList, tiles } from "./values.js";
import { Viewer } from "./viewer/viewer.js";

/** Lays out the page, and redraws the part that depends on the selected point. */

const viewer = run.points.some((point) => point.meshes?.length) ? new Viewer() : null;
const pointArea = element("div");
const pointChoice = dropdown(run.points.map(pointLabel), () => showPoint(pointChoice.selectedIndex));

/** @param {import("./data.js").Point} point @param {number} index */
function pointLabel(point, index) {
  const state = point.status === "converged" ? "" : ` (${point.status})`;
  const abridged = point.hasMeshes && !point.meshes ? " (no surface)" : "";
  return ((run.optimization ? designNames(run.optimization)[index] : describe(point)) || `Point ${index + 1}`) + state + abridged;
}

/** Returns each method's point with the same inputs. @param {import("./data.js").Point} point */
function peersOf(point) {
  const inputs = describe(point, inputNames, false);
  const alike = run.points.filter((other) => describe(other, inputNames, false) === inputs);
  const peers = methods.flatMap((method) => (method === point.method ? point : (alike.find((other) => other.method === method) ?? [])));
  return peers.includes(point) ? peers : [point];
}

/** @param {import("./data.js").Point} point */
function omissions(point) {
  const missing = [point.hasMeshes && !point.meshes && "surface", point.hasTables && !point.tables && "tables"].filter((part) => part);
  const sentences = [
    missing.length ? `To keep the report small, it leaves out this point's ${missing.join(" and ")}.` : "",
    point.undrawn?.length ? `Volumes and very large surfaces are not drawn; open the VTK files for: ${point.undrawn.join(", ")}.` : "",
  ];
  return sentences.some((sentence) => sentence) ? element("div", "message", sentences.join(" ")) : null;
}

/** @param {number} index */
function showPoint(index) {
  const point = run.points[index];
  if (!point) return;
  pointChoice.selectedIndex = index;
  const peers = peersOf(point);
  const meshes = meshesOf(point);
  const plots = [...plotCards(peers), convergenceCard(peers)].filter((card) => card !== null);
  const measured = measuredCards(peers);
  fill(pointArea,
    failure(point),
    peers.length > 1 ? comparison(peers) : tiles(point),
    omissions(point),
    element("div", "split", viewer && meshes.length ? viewer.root : null, peers.length > 1 ? null : furtherValues(point)),
    section("Against measurements", measured.length ? [element("div", "grid", ...measured)] : []),
    section("Plots", plots.length ? [element("div", "grid", ...plots)] : []),
    section("Tables", (point.tables ?? []).map(tablePanel)),
  );
  if (meshes.length) viewer?.show(meshes);
}

function statusLine() {
  const unanswered = run.points.filter((point) => point.status !== "converged").length;
  const facts = [
    methods.join(", "),
    run.pointCount > 1 ? counted(run.pointCount, "point") : run.points.map((point) => describe(point)).join(""),
    run.pointCount > 1 && unanswered ? `${unanswered} without an answer` : "",
    run.pointCount > run.points.length ? `the first ${run.points.length} are shown, and results.csv has all` : "",
  ];
  return element("p", "bar status", badge(run.status), element("span", "faint", facts.filter((fact) => fact).join(" · ")));
}

function pointSelector() {
  const step = (/** @type {number} */ by) => () => showPoint(pointChoice.selectedIndex + by);
  return element("div", "bar selector",
    element("label", "", element("b", "", "Point "), pointChoice),
    button("‹", step(-1), "Previous point"),
    button("›", step(1), "Next point"),
  );
}

function provenance() {
  /** @type {[string[], string[][]][]} */
  const lists = [[["Input file", "SHA-256"], run.files], [["Bundle", "Version"], run.bundles], [["Environment", ""], run.environment]];
  const tables = lists.filter(([, rows]) => rows.length).map(([headings, rows]) => grid(headings, rows));
  return tables.length ? element("div", "card provenance", ...tables) : null;
}

/** @param {number} index */
function goToPoint(index) {
  showPoint(index);
  pointArea.parentElement?.scrollIntoView({ behavior: "smooth" });
}

const isSweep = !run.optimization && new Set(run.points.map((point) => describe(point, inputNames, false))).size > 1;
fill(document.getElementsByTagName("main")[0],
  statusLine(),
  ...alerts(),
  section("Optimization", run.optimization ? optimizationCards(run.optimization) : []),
  section("Sweep", isSweep ? [polars(goToPoint), pointList(goToPoint)] : []),
  element("div", "", run.points.length > 1 ? pointSelector() : null, pointArea),
  section("Notes", notes()),
  section("Provenance", [provenance()]),
);
showPoint(run.optimization ? run.points.length - 1 : Math.max(0, run.points.findIndex((point) => point.status === "converged" && point.tables)));
