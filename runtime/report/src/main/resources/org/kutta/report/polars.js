import { chartCard } from "./chart.js";
import { describe, heading, inputNames, inputOf, quantitiesOf, run, valueOf } from "./data.js";
import { dropdown, element, fill, grouped } from "./dom.js";

/** Plots of a sweep's values, with one line for each setting of the other inputs and each method. */

/** The customary plots of one load against another: title, x and y. Each appears if the run has both. */
const POLARS = [
  ["Drag polar", "CD", "CL"],
  ["Induced drag polar", "CDi", "CL"],
  ["Pitching moment", "CL", "Cm"],
];

/** @param {string} name */
function settingsOf(name) {
  return new Set(run.points.map((point) => inputOf(point, name)));
}

/** @param {(index: number) => void} select @returns {HTMLElement | null} nothing unless a number was swept */
export function polars(select) {
  const varied = inputNames.filter((name) => settingsOf(name).size > 1);
  const swept = varied
    .filter((name) => [...settingsOf(name)].every((setting) => typeof setting === "number"))
    .sort((a, b) => settingsOf(b).size - settingsOf(a).size);
  const quantities = quantitiesOf(run.points);
  if (!swept.length || !quantities.length) return null;
  const plots = element("div", "grid");
  const valueChoice = dropdown(quantities.map(heading), draw);
  const inputChoice = dropdown(swept, draw);

  function draw() {
    const input = swept[inputChoice.selectedIndex];
    const quantity = quantities[valueChoice.selectedIndex];
    const along = (/** @type {import("./data.js").Point} */ point) => Number(inputOf(point, input));
    const ordered = run.points.map((point, index) => ({ point, index })).sort((a, b) => along(a.point) - along(b.point));
    const groups = [...grouped(ordered, ({ point }) => describe(point, varied.filter((name) => name !== input)))];
    /** @type {(x: string | null, y: string) => import("./chart.js").Line[]} */
    const lines = (x, y) =>
      groups.map(([name, members]) => ({
        name: name && members.every(({ point }) => !point.values.length) ? `${name} (no answer)` : name,
        data: members.map(({ point, index }) => [x === null ? along(point) : (valueOf(point, x) ?? null), valueOf(point, y) ?? null, index]),
      }));
    const onPick = (/** @type {number[]} */ datum) => select(datum[2]);
    const title = quantity.description || quantity.name;
    const customary = POLARS.filter((polar) => polar.slice(1).every((name) => quantities.some((known) => known.name === name)));
    fill(plots,
      chartCard({ title, x: input, y: heading(quantity), lines: lines(null, quantity.name), onPick }),
      ...customary.map(([name, x, y]) => chartCard({ title: name, x, y, lines: lines(x, y), onPick })),
    );
  }

  draw();
  const choices = element("p", "bar", element("label", "", "Plot ", valueChoice), element("label", "", "against ", inputChoice));
  return element("div", "polars", choices, plots);
}
