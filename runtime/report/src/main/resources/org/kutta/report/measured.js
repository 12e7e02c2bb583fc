import { chartCard } from "./chart.js";
import { cellsIn, heading, methodName, run } from "./data.js";
import { element, formatted, grouped } from "./dom.js";

/** The case's measurements, under the computed curves of whichever plot has the same two columns. */

/** A computed curve belongs to a station if it is within this share of the largest station from it. */
const STATION_GAP = 0.01;

/** Returns a table's rows, by its columns' names in lower case. @param {import("./data.js").Table} table */
function recordsOf(table) {
  const columns = table.columns.map((column) => ({ name: run.quantities[column.quantity].name.toLowerCase(), cells: cellsIn(column) }));
  return (columns[0]?.cells ?? []).map((_, row) => Object.fromEntries(columns.map(({ name, cells }) => [name, cells[row]])));
}

/** @param {import("./data.js").Table} table @param {string} name */
function quantityNamed(table, name) {
  return table.columns.map((column) => run.quantities[column.quantity]).find((quantity) => quantity.name.toLowerCase() === name.toLowerCase());
}

/**
 * Any further column that both tables have, such as y, tells stations apart, and each station gets a plot.
 * @param {import("./data.js").Table} measured @param {import("./data.js").Point[]} points
 */
function cardsOf(measured, points) {
  const sources = points.flatMap((point) =>
    (point.tables ?? []).flatMap((table) =>
      table.plots.filter(({ x, y }) => quantityNamed(measured, x) && quantityNamed(measured, y)).map((plot) => ({ point, table, plot })),
    ),
  );
  if (!sources.length) return [element("div", "message warning", `No plot has two of the columns of ${measured.title}.`)];
  return [...grouped(sources, ({ plot }) => `${plot.x} ${plot.y}`).values()].flatMap((alike) => {
    const { table, plot } = alike[0];
    const [x, y] = [plot.x.toLowerCase(), plot.y.toLowerCase()];
    const taps = recordsOf(measured);
    const station = Object.keys(taps[0]).find((name) => name !== x && name !== y && quantityNamed(table, name));
    const gap = STATION_GAP * Math.max(...taps.map((tap) => Math.abs(Number(station ? tap[station] : 0))));
    const computed = alike.map((source) => ({ ...source, rows: recordsOf(source.table) }));
    return [...grouped(taps, (tap) => String(station ? tap[station] : ""))].map(([place, own]) => {
      const lines = computed.flatMap(({ point, plot: { group }, rows }) => {
        const near = rows.filter((row) => !station || Math.abs(Number(row[station]) - Number(place)) <= gap);
        const curves = [...grouped(near, (row) => String(row[group.toLowerCase()] ?? ""))];
        return curves.map(([label, members]) => ({
          name: [methodName(point.method), curves.length > 1 ? label : ""].filter((part) => part).join(", "),
          data: members.map((row) => [row[x], row[y]].map((cell) => (typeof cell === "number" ? cell : null))),
        }));
      });
      const [across, up] = [x, y].map((name) => heading(quantityNamed(table, name) ?? { name, unit: "", description: "" }));
      return chartCard({
        title: plot.title + (station ? ` at ${station} = ${formatted(Number(place))}` : ""),
        meaning: lines.length ? "" : "No curve was computed here.",
        x: across,
        y: up,
        invertY: plot.invertY,
        lines: [...lines, { name: measured.title, measured: true, data: own.map((tap) => [Number(tap[x]), Number(tap[y])]) }],
      });
    });
  });
}

/** @param {import("./data.js").Point[]} points the same point by one method or several */
export function measuredCards(points) {
  return points.some((point) => point.tables) ? run.measurements.flatMap((table) => cardsOf(table, points)) : [];
}
