import { chartCard } from "./chart.js";
import { cellsIn, run } from "./data.js";
import { counted, element, grid } from "./dom.js";
import { outlineCards } from "./outlines.js";
import { studyPlots, tablePanel } from "./tables.js";

/** What an optimizer did: its history, the limits that hold it, and the design before and after. */

/** @typedef {import("./data.js").Optimization} Optimization */
/** @typedef {import("./data.js").Ranged} Ranged */

/** Names the run's points, which are the start and the best design. @param {Optimization} study */
export function designNames(study) {
  return ["Start", study.status === "converged" ? "Optimum" : "Best so far"];
}

/** Lists variables or constraints from start to finish. @param {Optimization} study @param {string} kind @param {Ranged[]} items @param {(number | string)[][]} columns */
function limitsCard(study, kind, items, columns) {
  const rows = items.map(({ name, lower, upper }, i) => [
    name,
    lower ?? "",
    columns[i][0],
    columns[i][columns[i].length - 1],
    upper ?? "",
    study.active.includes(name) ? element("b", "", "active") : "",
  ]);
  const [start, best] = designNames(study);
  return rows.length ? element("div", "card", element("div", "scroll", grid([kind, "Lower", start, best, "Upper", ""], rows))) : null;
}

/** Measures a constraint from its nearer limit, so that zero is on it and above is outside. @param {Ranged} limits @param {number} value */
function marginOf({ lower, upper }, value) {
  const beyond = (/** @type {number | null} */ bound, /** @type {number} */ sign) => (bound === null ? -Infinity : (sign * (value - bound)) / (Math.abs(bound) || 1));
  return Math.max(beyond(lower, -1), beyond(upper, 1));
}

/** Places a variable between its bounds, or else leaves it as it is. @param {Ranged} limits @param {number} value */
function placeOf({ lower, upper }, value) {
  return lower === null || upper === null || lower === upper ? value : (value - lower) / (upper - lower);
}

/** @param {Optimization} study */
function historyCards(study) {
  if (!study.history.rowCount) return [];
  const [steps, ...columns] = study.history.columns.map(cellsIn);
  const objective = study.objective ? columns.splice(0, 1) : [];
  const variables = columns.splice(0, study.variables.length);
  /** @param {string} title @param {string} y @param {Ranged[]} items @param {(number | string)[][]} cells @param {(item: Ranged, value: number) => number} measure */
  const chart = (title, y, items, cells, measure) => {
    const lines = items.map((item, i) => ({
      name: item.name,
      data: cells[i].map((cell, row) => [Number(steps[row]), typeof cell === "number" ? measure(item, cell) : null]),
    }));
    return lines.length ? chartCard({ title, x: "Iteration", y, lines }) : null;
  };
  return [
    limitsCard(study, "Variable", study.variables, variables),
    limitsCard(study, "Constraint", study.constraints, columns),
    chart("Objective", study.objective, objective.map(() => ({ name: "", lower: null, upper: null })), objective, (_, value) => value),
    chart("Constraints", "relative excess over the limit", study.constraints, columns, marginOf),
    chart("Variables", "fraction of the range, if bounded", study.variables, variables, placeOf),
  ];
}

/** @param {Optimization} study */
export function optimizationCards(study) {
  const designs = run.points.slice(0, 2).map((point, i) => ({ name: designNames(study)[i], point }));
  const facts = [study.method, study.objective && `${study.maximize ? "maximizes" : "minimizes"} ${study.objective}`, `${counted(study.evaluations, "design")} analysed`];
  return [
    element("p", "faint", facts.filter((fact) => fact).join(" · ")),
    element("div", "grid", ...historyCards(study), ...outlineCards(designs), ...studyPlots(designs, study.tables)),
    ...[study.history, ...study.tables].filter((table) => table.rowCount).map(tablePanel),
  ];
}
