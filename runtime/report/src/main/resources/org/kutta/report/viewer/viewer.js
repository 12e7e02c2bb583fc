import { button, dropdown, element, fill, formatted } from "../dom.js";
import { Camera, VIEWS } from "./camera.js";
import { canvasPainter } from "./canvas.js";
import { BAR_ROOM, drawColourBar, fractionOf, roundStep } from "./colours.js";
import { cornerValues, dot, rangesOf, sceneOf } from "./scene.js";
import { webglPainter } from "./webgl.js";

/** @param {boolean} checked @param {() => void} action */
function checkbox(checked, action) {
  return Object.assign(element("input"), { type: "checkbox", checked, onchange: action });
}

/**
 * A turnable surface coloured by a field. Put `root` in a page and call `show`; it knows nothing else of the report.
 * The view, the field and a typed colour range carry over from one `show` to the next.
 */
export class Viewer {
  #camera = new Camera();
  #scene = sceneOf([]);
  /** @type {number[][]} */
  #fractions = [];
  #full = [0, 1];
  #rangeIsTyped = false;
  #isFramed = true;
  #surface = element("canvas");
  #overlay = element("canvas", "overlay");
  #probe = element("div", "probe");
  #field = dropdown([], () => this.#chooseRange("robust"));
  #limits = [0, 1].map(() => Object.assign(element("input"), { type: "number", step: "any" }));
  #smooth = checkbox(true, () => this.#recolour());
  #lines = checkbox(false, () => this.#draw());
  #wakes = checkbox(false, () => this.#draw());
  #paint;

  /** @param {{mesh?: boolean}} options whether the cells are outlined at first */
  constructor({ mesh = false } = {}) {
    this.#lines.checked = mesh;
    const webgl = webglPainter(this.#surface);
    if (!webgl) this.#surface = element("canvas");
    this.#paint = webgl ?? canvasPainter(this.#surface);
    const stage = element("div", "stage", this.#surface, this.#overlay, this.#probe);
    this.root = element("div", "viewer card", this.#topBar(), stage, this.#bottomBar(webgl !== null));
    this.#camera.turnTo(VIEWS.Oblique[0], VIEWS.Oblique[1]);
    this.#listen();
    new ResizeObserver(() => this.#resize()).observe(stage);
  }

  #topBar() {
    const presets = Object.entries(VIEWS).map(([name, [azimuth, elevation]]) =>
      button(name, () => {
        this.#camera.turnTo(azimuth, elevation);
        this.#isFramed = true;
        this.#resize();
      }),
    );
    const zoom = (/** @type {number} */ factor) => () => this.#move(() => this.#camera.zoom(factor));
    return element("div", "bar",
      element("label", "colours", "Colour by ", this.#field),
      element("label", "colours", this.#smooth, "Smooth"),
      element("label", "", this.#lines, "Mesh"),
      element("label", "", this.#wakes, "Wakes"),
      element("div", "bar views", ...presets, button("+", zoom(1.3), "Zoom in"), button("−", zoom(1 / 1.3), "Zoom out")),
    );
  }

  /** @param {boolean} hasWebgl */
  #bottomBar(hasWebgl) {
    for (const limit of this.#limits) {
      limit.onchange = () => {
        this.#rangeIsTyped = true;
        this.#recolour();
      };
    }
    const hint = "Drag to turn, shift-drag to move, scroll to zoom." + (hasWebgl ? "" : " Drawn without WebGL.");
    return element("div", "bar",
      element("label", "colours", "Range ", this.#limits[0]),
      element("label", "colours", "to ", this.#limits[1]),
      button("Auto", () => this.#chooseRange("robust"), "Leave out 1% of the area at each end"),
      button("Full", () => this.#chooseRange("full"), "From the least value to the greatest"),
      element("span", "hint faint", hint),
    );
  }

  #listen() {
    const [overlay, camera] = [this.#overlay, this.#camera];
    let last = [0, 0];
    overlay.oncontextmenu = (event) => event.preventDefault();
    overlay.onpointerleave = () => fill(this.#probe);
    overlay.onpointerdown = (event) => {
      overlay.setPointerCapture(event.pointerId);
      last = [event.clientX, event.clientY];
    };
    overlay.onpointermove = (event) => {
      if (!event.buttons) return this.#showValueAt(event.offsetX, event.offsetY);
      const [dx, dy] = [event.clientX - last[0], event.clientY - last[1]];
      last = [event.clientX, event.clientY];
      const pans = event.shiftKey || event.buttons > 1;
      this.#move(() => (pans ? camera.pan(dx, dy) : camera.turnTo(camera.azimuth - 0.4 * dx, camera.elevation + 0.4 * dy)));
    };
    const onWheel = (/** @type {WheelEvent} */ event) => {
      event.preventDefault();
      const pixels = event.deltaY * (event.deltaMode ? 30 : 1);
      this.#move(() => camera.zoom(Math.exp(-0.0015 * pixels), event.offsetX, event.offsetY));
    };
    overlay.addEventListener("wheel", onWheel, { passive: false });
  }

  /** @param {import("./scene.js").Mesh[]} meshes at least one cell in all */
  show(meshes) {
    this.#scene = sceneOf(meshes);
    const chosen = this.#field.value;
    // The first field, which is shown unless another was chosen, is of the solid mesh with the most cells.
    const ranked = [...meshes].sort((a, b) => Number(a.wake) - Number(b.wake) || b.offsets.length - a.offsets.length);
    const labels = [...new Set(ranked.flatMap((mesh) => mesh.scalars.map((scalar) => scalar.label)))];
    fill(this.#field, ...labels.map((label) => new Option(label, label, false, label === chosen)));
    this.root.classList.toggle("plain", !labels.length);
    this.#wakes.disabled = !this.#scene.wakes.length;
    this.#wakes.checked ||= !this.#scene.solid.length;
    if (this.#rangeIsTyped && labels.includes(chosen)) {
      this.#full = rangesOf(this.#scene, chosen).full;
      this.#recolour();
    } else {
      this.#chooseRange("robust");
    }
    this.#resize();
  }

  /** @param {"robust" | "full"} kind */
  #chooseRange(kind) {
    const ranges = rangesOf(this.#scene, this.#field.value);
    const [low, high] = ranges[kind];
    const step = roundStep([low, high], 40);
    const rounded = low === high ? [low, high] : [Math.floor(low / step) * step, Math.ceil(high / step) * step];
    this.#limits.forEach((limit, i) => (limit.value = String(Number(rounded[i].toPrecision(8)))));
    this.#full = ranges.full;
    this.#rangeIsTyped = false;
    this.#recolour();
  }

  #range() {
    return this.#limits.map((limit) => Number(limit.value));
  }

  #recolour() {
    const [range, label, smooth] = [this.#range(), this.#field.value, this.#smooth.checked];
    this.#fractions = this.#scene.solid.map((cell) => cornerValues(cell, label, smooth).map((value) => fractionOf(value, range)));
    this.#draw();
  }

  /** @param {() => void} change */
  #move(change) {
    change();
    this.#isFramed = false;
    this.#draw();
  }

  #resize() {
    const { clientWidth, clientHeight } = this.#overlay;
    if (!clientWidth || !(this.#scene.solid.length || this.#scene.wakes.length)) return;
    Object.assign(this.#camera, { width: clientWidth, height: clientHeight });
    const density = Math.max(2, devicePixelRatio);
    for (const canvas of [this.#surface, this.#overlay]) {
      Object.assign(canvas, { width: Math.round(clientWidth * density), height: Math.round(clientHeight * density) });
    }
    if (this.#isFramed) this.#camera.frame(this.#scene, this.#field.value ? BAR_ROOM : 0);
    this.#draw();
  }

  #draw() {
    const { width, height, right, up } = this.#camera;
    if (width === 1) return;
    const picture = { scene: this.#scene, fractions: this.#fractions, lines: this.#lines.checked, wakes: this.#wakes.checked };
    this.#paint(picture, this.#camera);
    const pen = /** @type {CanvasRenderingContext2D} */ (this.#overlay.getContext("2d"));
    pen.setTransform(this.#overlay.width / width, 0, 0, this.#overlay.height / height, 0, 0);
    pen.clearRect(0, 0, width, height);
    Object.assign(pen, { font: "12px system-ui, sans-serif", textBaseline: "middle", textAlign: "center" });
    pen.strokeStyle = pen.fillStyle = "#5d6b79";
    ["x", "y", "z"].forEach((name, axis) => {
      if (Math.hypot(right[axis], up[axis]) < 0.1) return;
      pen.beginPath();
      pen.moveTo(50, height - 50);
      pen.lineTo(50 + 28 * right[axis], height - 50 - 28 * up[axis]);
      pen.stroke();
      pen.fillText(name, 50 + 38 * right[axis], height - 50 - 38 * up[axis]);
    });
    if (this.#field.value) drawColourBar(pen, width, height, this.#field.value, this.#range(), this.#full);
  }

  /** @param {number} x @param {number} y */
  #showValueAt(x, y) {
    const hit = this.#camera.pick(this.#scene, x, y);
    if (!hit) return fill(this.#probe);
    const blend = (/** @type {number[]} */ values) => dot(hit.weights, hit.corners.map((corner) => values[corner]));
    const value = blend(cornerValues(hit.cell, this.#field.value, false));
    const place = [0, 1, 2].map((axis) => formatted(blend(hit.cell.points.map((point) => point[axis])), 4));
    const reading = Number.isNaN(value) ? null : element("b", "", `${this.#field.value} = ${formatted(value, 4)}`);
    fill(this.#probe, reading, ` at (${place.join(", ")})`);
  }
}
