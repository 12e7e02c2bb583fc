import { element, formatted } from "./dom.js";

/** Line plots, drawn by Apache ECharts. */

/**
 * @typedef {object} Line
 * @property {string} name
 * @property {(number | null)[][]} data x and y, null for a gap; anything further is passed to `onPick`
 * @property {number} [colour] lines with the same number share a colour
 * @property {number} [dash] likewise
 * @property {boolean} [measured] drawn as markers alone
 * @property {boolean} [hidden] until the legend switches it on
 */
/**
 * @typedef {object} Figure
 * @property {string} title
 * @property {string} [meaning] of y
 * @property {string} x
 * @property {string} y
 * @property {Line[]} lines
 * @property {boolean} [invertY]
 * @property {boolean} [logY]
 * @property {(datum: number[]) => void} [onPick]
 */
/** @typedef {{seriesName: string, value: number[]}} Hover */
/**
 * @typedef {object} Chart
 * @property {(option: object) => void} setOption
 * @property {(event: string, action: (hover: Hover) => void) => void} on
 * @property {() => void} resize
 * @property {() => void} dispose
 */

/** @type {{init: (host: HTMLElement, theme: null, options: object) => Chart}} */
const library = Reflect.get(globalThis, "echarts");

const PALETTE = ["#1763b0", "#d9531e", "#2a9150", "#8a4bb8", "#c99700", "#12a0b0", "#c2367f", "#56626e", "#7f9c1c", "#8c5a3c"];
const DASHES = ["solid", "dashed", "dotted"];
const MOST_LINES = 60;
const MOST_MARKERS = 45;

/** @type {Map<Element, Chart>} */
const charts = new Map();
/** @type {WeakMap<Element, Figure>} */
const figures = new WeakMap();

/** A chart is made when its place first has a size, and is freed when that place leaves the page. */
const watcher = new ResizeObserver((entries) => {
  for (const host of entries.map((entry) => /** @type {HTMLElement} */ (entry.target))) {
    const figure = figures.get(host);
    if (!host.isConnected) {
      charts.get(host)?.dispose();
      charts.delete(host);
      watcher.unobserve(host);
    } else if (charts.has(host)) {
      charts.get(host)?.resize();
    } else if (figure && host.clientWidth) {
      const chart = library.init(host, null, { renderer: "svg" });
      chart.setOption(optionOf(figure));
      chart.on("click", (hover) => figure.onPick?.(hover.value));
      charts.set(host, chart);
    }
  }
});

/** @param {string} name @param {number} nameGap */
function axisOf(name, nameGap) {
  return {
    type: "value",
    name,
    nameGap,
    nameLocation: "middle",
    nameTextStyle: { color: "#1b2733", fontSize: 13 },
    scale: true,
    axisLine: { onZero: false, show: true, lineStyle: { color: "#8b98a5" } },
    axisLabel: { color: "#5d6b79", formatter: (/** @type {number} */ value) => formatted(value, 7) },
    splitLine: { lineStyle: { color: "#edf0f3" } },
  };
}

/** ECharts rounds the ticks of its own logarithmic axis to ten decimals, so exponents are plotted instead. */
const EXPONENTS = {
  minInterval: 1,
  axisLabel: { color: "#5d6b79", formatter: (/** @type {number} */ power) => formatted(10 ** power, 3) },
};

/** @param {Line} line @returns {Line} */
function inExponents(line) {
  return { ...line, data: line.data.map(([x, y, ...rest]) => [x, y !== null && y > 0 ? Math.log10(y) : null, ...rest]) };
}

/** @param {Line} line @param {number} index */
function seriesOf({ name, data, colour, dash = 0, measured }, index) {
  if (measured) return { type: "scatter", name, data, color: "#1b2733", symbolSize: 5 };
  return {
    type: "line",
    name,
    data,
    color: PALETTE[(colour ?? index) % PALETTE.length],
    lineStyle: { width: 1.7, type: DASHES[dash % DASHES.length] },
    // Markers carry the hover values, so a dense line keeps them, unseen.
    symbol: "circle",
    symbolSize: data.length > MOST_MARKERS ? 9 : 6,
    showAllSymbol: true,
    showSymbol: data.length <= 2000,
    itemStyle: { opacity: data.length > MOST_MARKERS ? 0 : 1 },
    emphasis: { itemStyle: { opacity: 1 } },
  };
}

/** @param {Figure} figure */
function optionOf({ title, x, y, lines, invertY, logY }) {
  const shown = lines.slice(0, MOST_LINES).map((line) => (logY ? inExponents(line) : line));
  const hasLegend = shown.some((line) => line.name);
  const hover = (/** @type {Hover} */ { seriesName, value }) =>
    element("div", "",
      hasLegend ? element("div", "faint", seriesName) : null,
      element("div", "", `${x} = ${formatted(value[0])}`),
      element("b", "", `${y} = ${formatted(logY ? 10 ** value[1] : value[1])}`),
    );
  const selected = Object.fromEntries(shown.map((line) => [line.name, !line.hidden]));
  // Dashed lines show themselves in the legend. The rest get a bar, since their markers may be unseen.
  const swatch = shown.some((line) => line.dash) ? {} : { icon: "roundRect", itemWidth: 16, itemHeight: 4, itemStyle: { opacity: 1 } };
  const zoom = { filterMode: "none", title: { zoom: "Drag to zoom", back: "Undo zoom" } };
  return {
    animation: false,
    textStyle: { fontFamily: "system-ui, sans-serif" },
    grid: { left: 80, right: 20, top: hasLegend ? 58 : 36, bottom: 44 },
    legend: { show: hasLegend, type: "scroll", top: 26, left: 4, right: 4, ...swatch, selected },
    toolbox: { itemSize: 13, right: 4, top: -4, feature: { dataZoom: zoom, saveAsImage: { name: title, title: "Save" } } },
    tooltip: { trigger: "item", confine: true, formatter: hover },
    xAxis: axisOf(x, 28),
    yAxis: { ...axisOf(y, 62), ...(logY ? EXPONENTS : {}), inverse: invertY },
    series: shown.map(seriesOf),
  };
}

/** @param {Figure} figure */
export function chartCard(figure) {
  const host = element("div", "chart");
  figures.set(host, figure);
  watcher.observe(host);
  const remark = figure.lines.length > MOST_LINES ? `The first ${MOST_LINES} of ${figure.lines.length} lines are drawn.` : (figure.meaning ?? "");
  return element("div", "card", element("h3", "", figure.title, " ", element("span", "faint", remark)), host);
}
