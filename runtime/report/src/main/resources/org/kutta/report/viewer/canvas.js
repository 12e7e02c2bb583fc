import { colourAt } from "./colours.js";
import { dot } from "./scene.js";

/**
 * Returns a painter for browsers without WebGL. It fills whole cells, the furthest first.
 * @param {HTMLCanvasElement} canvas
 * @returns {import("./webgl.js").Painter}
 */
export function canvasPainter(canvas) {
  const pen = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
  return ({ scene, fractions, lines, wakes }, camera) => {
    const faces = scene.solid.map((cell, i) => {
      const facing = dot(cell.normal, camera.toEye);
      const fraction = fractions[i].reduce((sum, part) => sum + part, 0) / fractions[i].length;
      const colour = `rgb(${colourAt(fraction).map((part) => Math.round(part * (0.72 + 0.28 * Math.abs(facing))))})`;
      const ring = cell.points.map((point) => camera.project(point));
      // Cells that face away are inside a closed body or behind a thin sheet, so they go well back.
      const depth = ring.reduce((sum, point) => sum + point[2], 0) / ring.length - (facing < 0 ? 0.1 * scene.radius : 0);
      return { ring, depth, colour, edge: lines ? "#141c2688" : colour };
    });
    for (const polygon of wakes ? scene.wakes : []) {
      const ring = polygon.map((point) => camera.project(point));
      faces.push({ ring, depth: Math.min(...ring.map((point) => point[2])), colour: "#6e87a529", edge: "#465f7d2e" });
    }
    pen.setTransform(canvas.width / camera.width, 0, 0, canvas.height / camera.height, 0, 0);
    pen.clearRect(0, 0, camera.width, camera.height);
    pen.lineJoin = "round";
    pen.lineWidth = lines ? 0.5 : 0.9;
    for (const face of faces.sort((a, b) => a.depth - b.depth)) {
      pen.beginPath();
      face.ring.forEach(([x, y]) => pen.lineTo(x, y));
      pen.closePath();
      pen.fillStyle = face.colour;
      pen.strokeStyle = face.edge;
      pen.fill();
      pen.stroke();
    }
  };
}
