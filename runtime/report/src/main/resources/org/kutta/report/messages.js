import { describe, run } from "./data.js";
import { counted, element, foldout, grouped } from "./dom.js";

/** Errors, warnings and notes, each shown once with the points that it concerns. */

const MOST_OPEN_MESSAGES = 6;
const MOST_NAMED_POINTS = 3;

/** @param {import("./data.js").Message} message @param {import("./data.js").Point[]} points */
function messageBox({ severity, message, remedy, component, place }, points) {
  const named = points.length < run.points.length ? points.slice(0, MOST_NAMED_POINTS).map((point) => describe(point)) : [];
  if (named.length && points.length > named.length) named.push(`and ${counted(points.length - named.length, "other point")}`);
  const where = [component, place, named.join("; ")].filter((part) => part).join(" · ");
  const label = severity[0].toUpperCase() + severity.slice(1);
  return element("div", `message ${severity}`, element("b", "", `${label}: `), `${message} ${remedy}`, element("small", "", where));
}

/** Messages that differ only in their numbers fold behind the first of them. @param {string} severity */
function boxesOf(severity) {
  const entries = run.messages.map((message) => ({ message, points: /** @type {import("./data.js").Point[]} */ ([]) }));
  for (const point of run.points) point.diagnostics.forEach((number) => entries[number].points.push(point));
  const chosen = entries.filter(({ message }) => message.severity === severity);
  const kinds = grouped(chosen, ({ message }) => `${message.component} ${message.place} ${message.message.replace(/-?\b\d[\d.E+-]*/g, "")}`);
  return [...kinds.values()].map(([first, ...alike]) => {
    const box = messageBox(first.message, first.points);
    const others = () => alike.map(({ message, points }) => messageBox(message, points));
    if (alike.length) box.append(Object.assign(foldout("", `and ${alike.length} more like this`, others), { className: "" }));
    return box;
  });
}

/** Returns the errors and warnings, with any beyond the first few folded away. */
export function alerts() {
  return ["error", "warning"].flatMap((severity) => {
    const boxes = boxesOf(severity);
    const rest = boxes.splice(MOST_OPEN_MESSAGES);
    return rest.length ? [...boxes, foldout(counted(rest.length, `more ${severity}`), "", () => rest)] : boxes;
  });
}

export function notes() {
  return boxesOf("note");
}

/** Says why a point has no answer. @param {import("./data.js").Point} point */
export function failure(point) {
  if (point.status === "converged") return null;
  const reasons = point.diagnostics.map((number) => run.messages[number]).filter(({ severity }) => severity === "error");
  const why = run.points.length > 1 ? reasons.map(({ message, remedy }) => `${message} ${remedy} `).join("") : "";
  const caveat = point.hasTables || point.hasMeshes ? "What is drawn below is only where the method stopped." : "";
  return element("div", "message error", element("b", "", `No answer (${point.status}). `), why, caveat);
}
