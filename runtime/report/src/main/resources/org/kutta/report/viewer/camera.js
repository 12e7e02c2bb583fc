import { cross, dot, plus } from "./scene.js";

/** @typedef {import("./scene.js").Vector} Vector */
/** @typedef {import("./scene.js").Scene} Scene */

/** Where each preset looks from: degrees from ahead towards port, and degrees above the horizon. */
export const VIEWS = { Oblique: [52, 28], Top: [0, 90], Bottom: [180, -90], Side: [90, 0], Front: [0, 0] };

/** An orthographic camera on a turntable, with z up. Screen positions are CSS pixels from the top left. */
export class Camera {
  azimuth = 0;
  elevation = 0;
  target = [0, 0, 0];
  right = [0, -1, 0];
  up = [0, 0, 1];
  toEye = [-1, 0, 0];
  /** Pixels per unit length. */
  scale = 1;
  width = 1;
  height = 1;

  /** @param {number} azimuth @param {number} elevation */
  turnTo(azimuth, elevation) {
    this.azimuth = azimuth;
    this.elevation = Math.max(-90, Math.min(90, elevation));
    const [a, e] = [this.azimuth, this.elevation].map((degrees) => (degrees * Math.PI) / 180);
    this.toEye = [-Math.cos(a) * Math.cos(e), -Math.sin(a) * Math.cos(e), Math.sin(e)];
    this.right = [Math.sin(a), -Math.cos(a), 0];
    this.up = cross(this.toEye, this.right);
  }

  /** Frames the solid surface, leaving a margin on the right. @param {Scene} scene @param {number} margin in pixels */
  frame(scene, margin) {
    const points = scene.solid.length ? scene.solid.flatMap((cell) => cell.points) : scene.wakes.flat();
    this.target = plus(scene.low, 0.5, plus(scene.high, -1, scene.low));
    const [across, tall] = [this.right, this.up].map((axis) => {
      const along = points.map((point) => dot(point, axis));
      const [least, most] = [Math.min, Math.max].map((pick) => along.reduce((a, b) => pick(a, b)));
      this.target = plus(this.target, (least + most) / 2 - dot(this.target, axis), axis);
      return Math.max(most - least, 0.05 * scene.radius);
    });
    this.scale = 0.86 * Math.min(Math.max(this.width - margin, 1) / across, this.height / tall);
    this.pan(-margin / 2, 0);
  }

  /** @param {number} dx @param {number} dy */
  pan(dx, dy) {
    this.target = plus(plus(this.target, -dx / this.scale, this.right), dy / this.scale, this.up);
  }

  /** Zooms about a screen position. @param {number} factor */
  zoom(factor, x = this.width / 2, y = this.height / 2) {
    this.pan(this.width / 2 - x, this.height / 2 - y);
    this.scale *= factor;
    this.pan(x - this.width / 2, y - this.height / 2);
  }

  /** Returns the screen position, and the distance towards the eye. @param {Vector} point */
  project(point) {
    const offset = plus(point, -1, this.target);
    return [
      this.width / 2 + this.scale * dot(offset, this.right),
      this.height / 2 - this.scale * dot(offset, this.up),
      dot(offset, this.toEye),
    ];
  }

  /** Returns the nearest cell at a screen position, with its corners' weights there. @param {Scene} scene @param {number} x @param {number} y */
  pick(scene, x, y) {
    let best = null;
    for (const cell of scene.solid) {
      const ring = cell.points.map((point) => this.project(point));
      for (let k = 2; k < ring.length; k++) {
        const corners = [0, k - 1, k];
        const areas = corners.map((_, i) => {
          const [a, b] = [ring[corners[(i + 1) % 3]], ring[corners[(i + 2) % 3]]];
          return (a[0] - x) * (b[1] - y) - (b[0] - x) * (a[1] - y);
        });
        const weights = areas.map((area) => area / (areas[0] + areas[1] + areas[2]));
        if (!weights.every((weight) => weight >= 0)) continue;
        // Of the two sides of a thin sheet, the one that faces the eye wins.
        const bias = 1e-5 * scene.radius * Math.sign(dot(cell.normal, this.toEye));
        const depth = dot(weights, corners.map((corner) => ring[corner][2])) + bias;
        if (!best || depth > best.depth) best = { cell, corners, weights, depth };
      }
    }
    return best;
  }
}
