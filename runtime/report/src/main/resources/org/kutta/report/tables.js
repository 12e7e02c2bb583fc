import { chartCard } from "./chart.js";
import { blob, cellsIn, heading, methodName, run } from "./data.js";
import { counted, element, foldout, formatted, grid, grouped } from "./dom.js";

/** A point's tables, their plots, and its convergence histories. Points of several methods are overlaid. */

/** @typedef {import("./data.js").Table} Table */
/** @typedef {import("./data.js").Plot} Plot */

const MOST_LINES_AT_FIRST = 6;
const MOST_LISTED_ROWS = 2000;

/** @param {Table} table @param {string} name */
function columnOf(table, name) {
  return table.columns.filter((column) => run.quantities[column.quantity].name === name)[0];
}

/** Returns a plot's rows, by group. @param {Table} table @param {Plot} plot */
function curvesOf(table, plot) {
  const [xs, ys] = [plot.x, plot.y].map((name) => cellsIn(columnOf(table, name)).map((cell) => (typeof cell === "number" ? cell : null)));
  const labels = plot.group ? cellsIn(columnOf(table, plot.group)) : [];
  const rows = xs.map((x, row) => ({ label: labels[row] ?? "", datum: [x, ys[row]] }));
  const groups = grouped(rows, ({ label }) => (typeof label === "number" ? `${plot.group} = ${formatted(label)}` : label));
  return [...groups].map(([label, members]) => ({ label, data: members.map((member) => member.datum) }));
}

/** @param {{method: string, table: Table, plot: Plot}[]} sources the same plot, from one method or several */
function plotCard(sources) {
  const curves = sources.map(({ table, plot }) => curvesOf(table, plot));
  const labels = [...new Set(curves.flat().map((curve) => curve.label))];
  const count = curves.flat().length;
  const stride = count <= (sources.length > 1 ? 1 : 2) * MOST_LINES_AT_FIRST ? 1 : Math.ceil(count / (sources.length > 1 ? 4 : MOST_LINES_AT_FIRST));
  // Methods may label the same curve differently; their curves then pair up in order.
  const sharesLabels = curves.some((own) => own.length === labels.length);
  const lines = sources.flatMap(({ method }, dash) =>
    curves[dash].map(({ label, data }, i) => ({
      name: [method, label].filter((part) => part).join(", "),
      data,
      dash,
      colour: count === sources.length ? dash : sharesLabels ? labels.indexOf(label) : i,
      hidden: i % stride > 0,
    })),
  );
  const { table, plot } = sources[0];
  const [x, y] = [plot.x, plot.y].map((name) => heading(run.quantities[columnOf(table, name).quantity]));
  const meaning = run.quantities[columnOf(table, plot.y).quantity].description;
  return chartCard({ title: plot.title, meaning, x, y, lines, invertY: plot.invertY });
}

/** @param {import("./data.js").Point[]} points @param {import("./data.js").Point} point */
function overlayName(points, point) {
  return points.length > 1 ? methodName(point.method) : "";
}

/** @param {import("./data.js").Point[]} points */
export function plotCards(points) {
  return overlaid(points.map((point) => ({ name: overlayName(points, point), tables: point.tables ?? [] })));
}

/**
 * Plots a study's own tables, and the first plot of each of its designs over the others'.
 * @param {{name: string, point: import("./data.js").Point}[]} designs @param {Table[]} own
 */
export function studyPlots(designs, own) {
  const firsts = designs.map(({ name, point }) => ({ name, tables: (point.tables ?? []).filter((table) => table.plots.length).slice(0, 1) }));
  return overlaid([{ name: "", tables: own }, ...(designs.length > 1 ? firsts : [])]);
}

/** @param {{name: string, tables: Table[]}[]} owners */
function overlaid(owners) {
  const sources = owners.flatMap(({ name, tables }) => tables.flatMap((table) => table.plots.map((plot) => ({ method: name, table, plot }))));
  return [...grouped(sources, ({ table, plot }) => JSON.stringify([table.name, plot.title, plot.x, plot.y])).values()].map(plotCard);
}

/** @param {import("./data.js").Point[]} points */
export function convergenceCard(points) {
  const lines = points.flatMap((point) =>
    (point.histories ?? []).map(({ name, stride, residuals }) => ({
      name: [overlayName(points, point), name].filter((part) => part).join(", "),
      data: Array.from(new Float64Array(blob(residuals)), (value, i) => [1 + i * stride, value > 0 && value < Infinity ? value : null]),
    })),
  );
  return lines.length ? chartCard({ title: "Convergence", x: "Iteration", y: "Residual", lines, logY: true }) : null;
}

/** @param {Table} table */
export function tablePanel(table) {
  return foldout(table.title, counted(table.rowCount, "row"), () => {
    const columns = table.columns.map(cellsIn);
    const rows = (columns[0] ?? []).slice(0, MOST_LISTED_ROWS).map((_, row) => columns.map((cells) => cells[row]));
    const cut = rows.length < table.rowCount ? `These are the first ${counted(rows.length, "row")}; the table's CSV file has all.` : null;
    const headings = table.columns.map((column) => heading(run.quantities[column.quantity]));
    return [element("div", "scroll", grid(headings, rows)), element("p", "faint", cut)];
  });
}
