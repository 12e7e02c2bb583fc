/** Small helpers for building the page. Text always goes in as text, never as markup. */

/** @typedef {Node | string | null} Child */

/**
 * @template {keyof HTMLElementTagNameMap} K
 * @param {K} tag
 * @param {string} className
 * @param {...Child} children
 * @returns {HTMLElementTagNameMap[K]}
 */
export function element(tag, className = "", ...children) {
  const node = document.createElement(tag);
  node.className = className;
  fill(node, ...children);
  return node;
}

/** @param {Element} parent @param {...Child} children */
export function fill(parent, ...children) {
  parent.replaceChildren(...children.filter((child) => child !== null));
}

/** @param {string} label @param {() => void} action @param {string} title */
export function button(label, action, title = label) {
  return Object.assign(element("button", "", label), { onclick: action, title });
}

/** @param {string[]} labels @param {() => void} action */
export function dropdown(labels, action) {
  return Object.assign(element("select", "", ...labels.map((label) => new Option(label))), { onchange: action });
}

/** Formats a number to the given significant digits, with a true minus sign. @param {number} value */
export function formatted(value, digits = 5) {
  const rounded = Number(value.toPrecision(digits));
  const size = Math.abs(rounded);
  return (size !== 0 && (size < 1e-4 || size >= 1e7) ? rounded.toExponential() : String(rounded)).replaceAll("-", "−");
}

/**
 * Builds a table. A column that holds numbers is aligned right.
 * @param {string[]} headings
 * @param {(Child | number)[][]} rows
 */
export function grid(headings, rows) {
  const kinds = headings.map((_, i) => (rows.some((row) => typeof row[i] === "number") ? "number" : ""));
  const body = rows.map((row) =>
    element("tr", "", ...row.map((cell, i) => element("td", kinds[i], typeof cell === "number" ? formatted(cell) : cell))),
  );
  const head = element("tr", "", ...headings.map((heading, i) => element("th", kinds[i], heading)));
  return element("table", "", element("thead", "", head), element("tbody", "", ...body));
}

/**
 * Builds a closed panel whose content is made when it is first opened.
 * @param {string} title @param {string} remark @param {() => Child[]} content
 */
export function foldout(title, remark, content) {
  const panel = element("details", "card", element("summary", "", title, " ", element("span", "faint", remark)));
  panel.addEventListener("toggle", () => panel.append(element("div", "", ...content())), { once: true });
  return panel;
}

/** @param {string} title @param {Child[]} content @returns {HTMLElement | null} nothing if there is no content */
export function section(title, content) {
  return content.some((child) => child !== null) ? element("section", "", element("h2", "", title), ...content) : null;
}

/** @param {number} count @param {string} noun */
export function counted(count, noun) {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}

/**
 * @template T
 * @param {T[]} items @param {(item: T) => string} key
 * @returns {Map<string, T[]>}
 */
export function grouped(items, key) {
  const groups = new Map();
  for (const item of items) {
    const name = key(item);
    if (!groups.has(name)) groups.set(name, []);
    groups.get(name).push(item);
  }
  return groups;
}
