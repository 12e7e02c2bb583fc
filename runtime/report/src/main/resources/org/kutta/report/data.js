import { formatted } from "./dom.js";

/** The run as RunData.java writes it. Quantities, messages and arrays ("blobs") are referred to by number. */

/** @typedef {{name: string, unit: string, description: string}} Quantity */
/** @typedef {{severity: string, message: string, remedy: string, component: string, place: string}} Message */
/** @typedef {{quantity: number, numbers: number, labels: string[], places: number}} Column */
/** @typedef {{title: string, x: string, y: string, group: string, invertY: boolean}} Plot */
/** @typedef {{name: string, title: string, rowCount: number, columns: Column[], plots: Plot[]}} Table */
/** @typedef {{quantity: number, onCells: boolean, width: number, values: number}} StoredField */
/** @typedef {{wake: boolean, points: number, offsets: number, corners: number, fields: StoredField[]}} StoredMesh */
/**
 * Tables, histories and meshes are missing from the points for which the report had no room.
 * @typedef {object} Point
 * @property {[string, number | string][]} inputs
 * @property {string} method
 * @property {string} status
 * @property {[number, number][]} values quantity and value
 * @property {[string, number][]} errors the estimated error of some values, by name
 * @property {number[]} diagnostics
 * @property {boolean} hasTables
 * @property {boolean} hasMeshes
 * @property {Table[]} [tables]
 * @property {{name: string, stride: number, residuals: number}[]} [histories]
 * @property {StoredMesh[]} [meshes]
 * @property {string[]} [undrawn] the names of volumes, and of surfaces too large to draw
 */
/** @typedef {{name: string, lower: number | null, upper: number | null}} Ranged */
/**
 * The history's columns are the iteration, the objective if there is one, the variables and the constraints.
 * @typedef {object} Optimization
 * @property {string} method
 * @property {string} status
 * @property {string} objective empty if there is none
 * @property {boolean} maximize
 * @property {Ranged[]} variables
 * @property {Ranged[]} constraints
 * @property {string[]} active
 * @property {number} evaluations
 * @property {Table} history
 * @property {Table[]} tables
 */
/**
 * @typedef {object} Run
 * @property {Optimization} [optimization]
 * @property {string} status
 * @property {number} pointCount which may exceed the points that are here
 * @property {Point[]} points
 * @property {Table[]} measurements whose columns' names are in lower case
 * @property {number[]} diagnostics
 * @property {Quantity[]} quantities
 * @property {Message[]} messages
 * @property {[string, string][]} bundles
 * @property {[string, string][]} files
 * @property {[string, string][]} environment
 */

/** @type {Run} */
export const run = JSON.parse(document.getElementById("data")?.textContent ?? "");
const blobs = (document.getElementById("blobs")?.textContent ?? "").split("\n");

export const methods = [...new Set(run.points.map((point) => point.method))].filter((method) => method);

/** The swept inputs. The method is told apart by other means. */
export const inputNames = [...new Set(run.points.flatMap((point) => point.inputs.map(([name]) => name)))].filter(
  (name) => name !== "method",
);

/** @param {number} number */
export function blob(number) {
  const text = atob(blobs[number]);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes.buffer;
}

/** @param {Quantity} quantity */
export function heading({ name, unit }) {
  return unit ? `${name} [${unit}]` : name;
}

/** Returns a method without its version, unless two versions took part. @param {string} method */
export function methodName(method) {
  const id = method.split("@")[0];
  return methods.filter((other) => other.split("@")[0] === id).length > 1 ? method : id;
}

/** @param {Point} point @param {string} name */
export function inputOf(point, name) {
  return point.inputs.find((input) => input[0] === name)?.[1];
}

/** @param {Point} point @param {string} name */
export function valueOf(point, name) {
  return point.values.find(([quantity]) => run.quantities[quantity].name === name)?.[1];
}

/** Returns the quantities that any of the points has a value of. @param {Point[]} points */
export function quantitiesOf(points) {
  const all = points.flatMap((point) => point.values.map(([quantity]) => run.quantities[quantity]));
  return [...new Map(all.map((quantity) => [quantity.name, quantity])).values()];
}

/** Describes a point by some of its inputs. @param {Point} point */
export function describe(point, names = inputNames, withMethod = methods.length > 1) {
  const parts = point.inputs
    .filter(([name]) => names.includes(name))
    .map(([name, value]) => `${name} = ${typeof value === "number" ? formatted(value, 10) : value}`);
  return [...(withMethod ? [methodName(point.method)] : []), ...parts].join(", ");
}

/** @param {Column} column @returns {(number | string)[]} */
export function cellsIn(column) {
  const places = new Int32Array(blob(column.places));
  return Array.from(new Float64Array(blob(column.numbers)), (value, row) => (Number.isNaN(value) ? column.labels[places[row]] : value));
}

/** A vector field gives its magnitude and its components. @param {StoredField} field */
function scalarsOf({ quantity, onCells, width, values }) {
  const { name, unit } = run.quantities[quantity];
  const all = new Float32Array(blob(values));
  /** @type {(suffix: string, values: Float32Array) => import("./viewer/scene.js").Scalar} */
  const scalar = (suffix, values) => ({ label: heading({ name: name + suffix, unit, description: "" }), onCells, values });
  if (width === 1) return [scalar("", all)];
  const parts = Array.from({ length: width }, (_, axis) => all.filter((_value, i) => i % width === axis));
  const magnitude = parts[0].map((_, i) => Math.hypot(...parts.map((part) => part[i])));
  return [scalar(" magnitude", magnitude), ...parts.map((part, axis) => scalar(` ${"xyz"[axis] ?? axis + 1}`, part))];
}

/** @param {Point} point @returns {import("./viewer/scene.js").Mesh[]} */
export function meshesOf(point) {
  return (point.meshes ?? [])
    .map((mesh) => ({
      wake: mesh.wake,
      points: new Float32Array(blob(mesh.points)),
      offsets: new Int32Array(blob(mesh.offsets)),
      corners: new Int32Array(blob(mesh.corners)),
      scalars: mesh.fields.flatMap(scalarsOf),
    }))
    .filter((mesh) => mesh.offsets.length > 1);
}
