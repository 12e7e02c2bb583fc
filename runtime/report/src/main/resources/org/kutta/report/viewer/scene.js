/** Prepares polygon meshes for drawing: cells, normals, shortened wakes, and a field's value at every corner. */

/** @typedef {number[]} Vector */
/** @typedef {{label: string, onCells: boolean, values: ArrayLike<number>}} Scalar */
/**
 * @typedef {object} Mesh
 * @property {boolean} wake
 * @property {ArrayLike<number>} points x, y, z triples
 * @property {ArrayLike<number>} offsets cell i has the corners from offsets[i] up to offsets[i + 1]
 * @property {ArrayLike<number>} corners
 * @property {Scalar[]} scalars
 */
/**
 * @typedef {object} Cell
 * @property {Mesh} mesh
 * @property {number} index in its mesh
 * @property {number[]} ids its corners' point numbers
 * @property {Vector[]} points
 * @property {Vector} normal of unit length
 * @property {number} area
 * @property {Cell[][]} smooth for each corner, the cells that meet there without a crease
 */
/** @typedef {{solid: Cell[], wakes: Vector[][], low: Vector, high: Vector, radius: number}} Scene */

/** Cells whose normals differ by more than about 45 degrees meet at a crease. */
const CREASE = 0.7;

/** @param {Vector} a @param {Vector} b */
export const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];

/** Returns a + factor × b. @param {Vector} a @param {number} factor @param {Vector} b */
export const plus = (a, factor, b) => [a[0] + factor * b[0], a[1] + factor * b[1], a[2] + factor * b[2]];

/** @param {Vector} a @param {Vector} b */
export const cross = (a, b) => [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];

/** @param {Mesh} mesh @returns {Cell[]} */
function cellsOf(mesh) {
  /** @type {Cell[][]} */
  const around = Array.from({ length: mesh.points.length / 3 }, () => []);
  const vertices = around.map((_, id) => [mesh.points[3 * id], mesh.points[3 * id + 1], mesh.points[3 * id + 2]]);
  /** @type {Cell[]} */
  const cells = [];
  for (let index = 0; index + 1 < mesh.offsets.length; index++) {
    const ids = [];
    for (let k = mesh.offsets[index]; k < mesh.offsets[index + 1]; k++) ids.push(mesh.corners[k]);
    const points = ids.map((id) => vertices[id]);
    let sum = [0, 0, 0];
    for (let k = 2; k < points.length; k++) {
      sum = plus(sum, 0.5, cross(plus(points[k - 1], -1, points[0]), plus(points[k], -1, points[0])));
    }
    const area = Math.hypot(...sum);
    const cell = { mesh, index, ids, points, area, normal: sum.map((part) => part / (area || 1)), smooth: [] };
    cells.push(cell);
    ids.forEach((id) => around[id].push(cell));
  }
  for (const cell of cells) {
    cell.smooth = cell.ids.map((id) => around[id].filter((other) => other === cell || dot(other.normal, cell.normal) > CREASE));
  }
  return cells;
}

/** Returns the part of a polygon ahead of x = limit. @param {Vector[]} polygon @param {number} limit */
function cutAt(polygon, limit) {
  return polygon.flatMap((a, k) => {
    const b = polygon[(k + 1) % polygon.length];
    const kept = a[0] <= limit ? [a] : [];
    if (a[0] <= limit !== b[0] <= limit) kept.push(plus(a, (limit - a[0]) / (b[0] - a[0]), plus(b, -1, a)));
    return kept;
  });
}

/** Wakes are cut a short way behind the solid surface, which alone sets the frame. @param {Mesh[]} meshes @returns {Scene} */
export function sceneOf(meshes) {
  const solid = meshes.filter((mesh) => !mesh.wake).flatMap(cellsOf);
  const wakes = meshes.filter((mesh) => mesh.wake).flatMap(cellsOf);
  const low = [Infinity, Infinity, Infinity];
  const high = [-Infinity, -Infinity, -Infinity];
  for (const point of (solid.length ? solid : wakes).flatMap((cell) => cell.points)) {
    for (let axis = 0; axis < 3; axis++) {
      low[axis] = Math.min(low[axis], point[axis]);
      high[axis] = Math.max(high[axis], point[axis]);
    }
  }
  const radius = Math.hypot(...plus(high, -1, low)) / 2 || 1;
  const shortened = wakes.map((cell) => cutAt(cell.points, high[0] + 0.8 * radius)).filter((ring) => ring.length > 2);
  return { solid, wakes: shortened, low, high, radius };
}

/** Returns a field at a cell's corners, NaN where its mesh lacks it. @param {Cell} cell @param {string} label @param {boolean} smooth */
export function cornerValues(cell, label, smooth) {
  const scalar = cell.mesh.scalars.find((candidate) => candidate.label === label);
  return cell.ids.map((id, k) => {
    if (!scalar) return NaN;
    if (!scalar.onCells) return scalar.values[id];
    const cells = smooth ? cell.smooth[k] : [cell];
    return cells.reduce((sum, other) => sum + scalar.values[other.index], 0) / cells.length;
  });
}

/**
 * Returns a field's whole range, and the range that leaves out 1% of the area at each end, so that one suction peak
 * does not wash out the rest.
 * @param {Scene} scene @param {string} label
 */
export function rangesOf(scene, label) {
  const samples = scene.solid
    .flatMap((cell) => cornerValues(cell, label, false).map((value) => ({ value, weight: cell.area / cell.ids.length })))
    .filter((sample) => Number.isFinite(sample.value))
    .sort((a, b) => a.value - b.value);
  if (!samples.length) return { full: [0, 1], robust: [0, 1] };
  const total = samples.reduce((sum, sample) => sum + sample.weight, 0);
  const full = [samples[0].value, samples[samples.length - 1].value];
  const robust = [0.01, 0.99].map((share) => {
    let sum = 0;
    return samples.find((sample) => (sum += sample.weight) >= share * total)?.value ?? full[1];
  });
  return { full, robust: robust[1] > robust[0] ? robust : full };
}
