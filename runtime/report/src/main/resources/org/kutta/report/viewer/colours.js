import { formatted } from "../dom.js";

/** The colour scale, from low to high, as evenly spaced red, green and blue. */
export const STOPS = [
  [48, 54, 160], [50, 116, 222], [56, 184, 226], [112, 214, 170], [196, 230, 110],
  [252, 218, 80], [250, 150, 50], [226, 74, 40], [160, 20, 40],
];

/** The colour of a surface that lacks the chosen field. */
export const PLAIN = [186, 194, 203];

/** The room that the colour bar needs, in pixels. */
export const BAR_ROOM = 110;

/** @param {number} value @param {number[]} range */
export function fractionOf(value, [low, high]) {
  return high === low ? 0.5 + 0 * value : (value - low) / (high - low);
}

/** @param {number} fraction of the scale; NaN for no value */
export function colourAt(fraction) {
  if (Number.isNaN(fraction)) return PLAIN;
  const position = Math.max(0, Math.min(1, fraction)) * (STOPS.length - 1);
  const stop = Math.min(Math.floor(position), STOPS.length - 2);
  return STOPS[stop].map((part, i) => part + (position - stop) * (STOPS[stop + 1][i] - part));
}

/** Returns 1, 2 or 5 times a power of ten, giving about that many steps. @param {number[]} range @param {number} steps */
export function roundStep([low, high], steps) {
  const rough = Math.abs(high - low) / steps || 1;
  const power = 10 ** Math.floor(Math.log10(rough));
  return power * ([1, 2, 5].find((factor) => factor * power >= rough) ?? 10);
}

/**
 * @param {CanvasRenderingContext2D} pen @param {number} width @param {number} height
 * @param {string} label @param {number[]} range what the colours span @param {number[]} full what the field spans
 */
export function drawColourBar(pen, width, height, label, range, full) {
  const [left, top, tall] = [width - BAR_ROOM + 20, 62, height - 110];
  const gradient = pen.createLinearGradient(0, top + tall, 0, top);
  STOPS.forEach((stop, i) => gradient.addColorStop(i / (STOPS.length - 1), `rgb(${stop})`));
  pen.fillStyle = gradient;
  pen.fillRect(left, top, 16, tall);
  pen.fillStyle = "#1b2733";
  pen.textAlign = "left";
  const step = roundStep(range, 9);
  const first = Math.ceil(Math.min(...range) / step - 1e-9);
  for (let i = 0; i < 12 && (first + i) * step <= Math.max(...range) + 1e-9 * step; i++) {
    const y = top + tall * (1 - fractionOf((first + i) * step, range));
    pen.fillRect(left + 16, y - 0.5, 4, 1);
    pen.fillText(formatted((first + i) * step), left + 24, y);
  }
  pen.fillStyle = "#5d6b79";
  pen.fillText(`max ${formatted(full[1], 3)}`, left, top - 16);
  pen.fillText(`min ${formatted(full[0], 3)}`, left, top + tall + 18);
  pen.fillStyle = "#1b2733";
  pen.font = "600 14px system-ui, sans-serif";
  pen.fillText(label, Math.min(left, width - 10 - pen.measureText(label).width), 22);
}
