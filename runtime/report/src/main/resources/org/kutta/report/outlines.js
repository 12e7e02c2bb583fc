import { chartCard } from "./chart.js";
import { meshesOf } from "./data.js";
import { formatted } from "./dom.js";

/** Overlays the planforms and sections of several designs, cut from their surfaces. */

/** @typedef {{name: string, point: import("./data.js").Point}} Design */
/** @typedef {{name: string, mesh: import("./viewer/scene.js").Mesh}} Shape */

const PLANFORM_STATIONS = 80;
const SECTION_STATIONS = [0.3, 0.9];

/** Returns x and z where the mesh's edges cross a plane of constant y. @param {Shape} shape @param {number} y */
function crossingsAt({ mesh: { points, offsets, corners } }, y) {
  const found = [];
  for (let cell = 0; cell + 1 < offsets.length; cell++) {
    for (let k = offsets[cell]; k < offsets[cell + 1]; k++) {
      const [a, b] = [3 * corners[k], 3 * corners[k + 1 < offsets[cell + 1] ? k + 1 : offsets[cell]]];
      if (points[a + 1] > y !== points[b + 1] > y) {
        const t = (y - points[a + 1]) / (points[b + 1] - points[a + 1]);
        found.push({ cell, at: [0, 2].map((axis) => points[a + axis] + t * (points[b + axis] - points[a + axis])) });
      }
    }
  }
  return found;
}

/** @param {Shape} shape */
function tipOf({ mesh }) {
  return Array.from(mesh.points).reduce((most, value, i) => (i % 3 === 1 ? Math.max(most, value) : most), 0);
}

/** Returns the foremost and aftmost x against y, as one loop. @param {Shape} shape */
function planformOf(shape) {
  const tip = tipOf(shape);
  const stations = Array.from({ length: PLANFORM_STATIONS + 1 }, (_, i) => tip * Math.min(0.9999, Math.max(0.0001, i / PLANFORM_STATIONS)));
  const cuts = stations.map((y) => ({ y, xs: crossingsAt(shape, y).map(({ at }) => at[0]) })).filter(({ xs }) => xs.length);
  return [...cuts.map(({ y, xs }) => [y, Math.min(...xs)]), ...cuts.reverse().map(({ y, xs }) => [y, Math.max(...xs)])];
}

/** Returns a cut as the pieces that each cell adds, with gaps between. @param {Shape} shape @param {number} fraction */
function sectionOf(shape, fraction) {
  const found = crossingsAt(shape, fraction * tipOf(shape));
  return found.flatMap(({ cell, at }, i) => (found[i + 1]?.cell === cell ? [at] : [at, [null, null]]));
}

/** @param {Design[]} designs */
export function outlineCards(designs) {
  const shapes = designs.flatMap(({ name, point }) => meshesOf(point).filter((mesh) => !mesh.wake).slice(0, 1).map((mesh) => ({ name, mesh })));
  if (shapes.length < 2 || shapes.some((shape) => tipOf(shape) <= 0)) return [];
  /** @param {(shape: Shape) => (number | null)[][]} outline */
  const linesOf = (outline) => shapes.map((shape, dash) => ({ name: shape.name, data: outline(shape), dash: shapes.length - 1 - dash }));
  return [
    chartCard({ title: "Planform", x: "y [m]", y: "x [m]", invertY: true, lines: linesOf(planformOf) }),
    ...SECTION_STATIONS.map((fraction) =>
      chartCard({
        title: `Section at ${formatted(100 * fraction)}% of the half span`,
        meaning: "not to scale",
        x: "x [m]",
        y: "z [m]",
        lines: linesOf((shape) => sectionOf(shape, fraction)),
      }),
    ),
  ];
}
