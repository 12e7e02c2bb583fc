import { heading, inputNames, inputOf, methodName, methods, quantitiesOf, run, valueOf } from "./data.js";
import { counted, element, foldout, formatted, grid, grouped } from "./dom.js";

/** A run's named values, as tiles and tables. */

/** @typedef {import("./data.js").Point} Point */

const MOST_TILES = 14;
const USUAL_TILES = 8;

/** A few values are all tiles; of many, the first few of each step are. @param {Point} point */
function tiled(point) {
  if (point.values.length <= MOST_TILES) return point.values;
  const steps = [...grouped(point.values, ([number]) => run.quantities[number].name.replace(/[^.]*$/, "")).values()];
  return steps.flatMap((values) => values.slice(0, Math.ceil(USUAL_TILES / steps.length)));
}

/** @param {string} status */
export function badge(status) {
  return element("span", `badge ${status}`, status);
}

/** A method lists its main values first. @param {Point} point */
export function tiles(point) {
  const cards = tiled(point).map(([number, value]) => {
    const quantity = run.quantities[number];
    const card = element("div", "card", element("span", "faint", heading(quantity)), element("b", "", formatted(value, Math.abs(value) < 1e-4 ? 2 : 5)));
    const error = point.errors.find(([name]) => name === quantity.name);
    if (error) card.append(element("span", "faint", `± ${formatted(error[1], 2)}`));
    return Object.assign(card, { title: `${quantity.description}: ${value}` });
  });
  return cards.length ? element("div", "tiles", ...cards) : null;
}

/** Lists the values that the tiles have no room for. @param {Point} point */
export function furtherValues(point) {
  const shown = tiled(point);
  const rows = point.values.filter((value) => !shown.includes(value)).map(([number, value]) => {
    const quantity = run.quantities[number];
    return [Object.assign(element("span", "", heading(quantity)), { title: quantity.description }), value];
  });
  return rows.length ? element("div", "card", element("div", "scroll", grid(["Further values", ""], rows))) : null;
}

/** Sets methods side by side, with each one's difference from the first. @param {Point[]} points */
export function comparison(points) {
  const names = points.map((point) => methodName(point.method));
  const rows = quantitiesOf(points).map((quantity) => {
    const values = points.map((point) => valueOf(point, quantity.name));
    const [first, ...others] = values;
    const differences = others.map((value) => (value === undefined || first === undefined ? "" : value - first));
    return [heading(quantity), ...values.map((value) => value ?? "–"), ...differences, element("span", "faint", quantity.description)];
  });
  const headings = ["", ...names, ...names.slice(1).map((name) => (names.length > 2 ? `Difference, ${name}` : "Difference")), ""];
  const statuses = ["Status", ...points.map((point) => badge(point.status)), ...names.map(() => "")];
  return element("div", "card", element("div", "scroll", grid(headings, [statuses, ...rows])));
}

/** Lists every point; a click on a row selects it. @param {(index: number) => void} select */
export function pointList(select) {
  const list = foldout("All points", counted(run.points.length, "row"), () => {
    const quantities = quantitiesOf(run.points);
    const byMethod = methods.length > 1;
    const rows = run.points.map((point) => [
      ...inputNames.map((name) => inputOf(point, name) ?? ""),
      ...(byMethod ? [methodName(point.method)] : []),
      badge(point.status),
      ...quantities.map((quantity) => valueOf(point, quantity.name) ?? ""),
    ]);
    const table = grid([...inputNames, ...(byMethod ? ["Method"] : []), "Status", ...quantities.map(heading)], rows);
    [...table.tBodies[0].rows].forEach((row, index) => (row.onclick = () => select(index)));
    return [element("div", "scroll pickable", table)];
  });
  list.open = run.points.length <= 12;
  return list;
}
