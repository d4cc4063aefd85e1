// The page's data, and the small helpers that all of its scripts use.

/**
 * @typedef {[number, number]} Place x or longitude first
 * @typedef {{id: string, place: Place, existing: boolean, symbol: number, points: number, weight: number,
 *   load: number, capacity?: number, cost: number, siteCost: number, farthest: number, farthestId: string,
 *   nearestId: string, outline: Place[]}} Site
 * @typedef {{x: number[], y: number[], parent: number[], site: number[], starts: [number, number][]}} Routes
 *   nodes whose parents lead to a site, and each route's customer and first node
 * @typedef {{count: number, cost: number, status: string, headline: string, proof: string, mean: number,
 *   farthest: number, warnings: string[], reach: [number, number][], sites: Site[], siteOf: number[],
 *   distances: number[], shares: [number, number, number, number][], routes: Routes}} Plan
 * @typedef {{kind: "polygons", parts: Place[][][]} | {kind: "lines", parts: Place[][]}
 *   | {kind: "points", parts: Place[]}} Geometry
 * @typedef {{layer: string, name: string} & Geometry} Shape
 * @typedef {[string, string]} Fact a label and its text
 */

/**
 * A value that Leaflet or the browser gives only when the page is whole, as it is here.
 * @type {<T>(value: T | null | undefined) => T}
 */
function required(value) {
  if (value === null || value === undefined) throw new Error("A part of the page is missing.");
  return value;
}

/** @type {(id: string) => HTMLElement} */
const byId = (id) => required(document.getElementById(id));

/**
 * Customers come heaviest first.
 * @type {{geographic: boolean, unit: string, objective: string, objectiveName: string, totalWeight: number,
 *   question: [string, string | number][], warnings: string[], credit: string, tiles: {address: string, credit: string},
 *   palette: string[], customers: {x: number[], y: number[], id: string[], weight: number[], merged: number[]},
 *   ground: Shape[], labels: [string, Place][], chosen: number, plans: Plan[], costToday?: number, siteToday?: Place}}
 */
const report = JSON.parse(byId("data").textContent);

const MEASURE = ["s", "min", "h"].includes(report.unit) ? "time" : "distance";

/**
 * Leaves out the items whose condition did not hold.
 * @type {<T>(...items: (T | false)[]) => T[]}
 */
const present = (...items) => items.flatMap((item) => (item === false ? [] : [item]));

/** @type {(label: string, text: string) => Fact} */
const fact = (label, text) => [label, text];

/**
 * Makes an element. A string among its children is always text, so no name can become markup.
 * @type {<Tag extends keyof HTMLElementTagNameMap>(tag: Tag, properties: Partial<HTMLElementTagNameMap[Tag]>,
 *   ...children: (Node | string)[]) => HTMLElementTagNameMap[Tag]}
 */
function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

/**
 * Leaflet takes a credit or a layer's name only as markup.
 * @type {(text: string) => string}
 */
const asMarkup = (text) => element("span", {}, text).innerHTML;

/** @type {(facts: Fact[]) => HTMLElement[]} */
const terms = (facts) => facts.flatMap(([label, text]) => [element("dt", {}, label), element("dd", {}, text)]);

/** @type {(text: string, most: number) => string} */
const shortened = (text, most) => (text.length > most ? `${text.slice(0, most - 1)}…` : text);

/**
 * Whether an id reads as a name, and not as a code or a row's number.
 * @type {(id: string) => boolean}
 */
const isName = (id) => /\p{L}{2}/u.test(id) && !/\d/.test(id);

/**
 * Every digit of a whole part, and otherwise so many.
 * @type {(value: number, digits?: number) => string}
 */
function number(value, digits = 3) {
  const size = Math.abs(value);
  if (size >= 1e15 || (size > 0 && size < 1e-4)) return value.toPrecision(digits);
  return value.toLocaleString(
    "en",
    size >= 10 ** digits ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: digits },
  );
}

/** @type {(value: number) => string} */
const compact = (value) =>
  value < 1e3 || value >= 1e15
    ? number(value)
    : value.toLocaleString("en", { notation: "compact", maximumSignificantDigits: 3 });

/** @type {(value: number, digits?: number) => string} */
const distance = (value, digits) => `${number(value, digits)} ${report.unit}`.trim();

/**
 * A greatest distance is rounded up, so that a promise made from it holds.
 * @type {(value: number) => number}
 */
function roundedUp(value) {
  const step = Math.min(1, 10 ** (Math.floor(Math.log10(value || 1)) - 2));
  return Math.max(0, Math.ceil(value / step - 1e-9)) * step;
}

/** @type {(value: number) => string} */
const atMost = (value) => distance(roundedUp(value));

/**
 * A share that is not quite all, or not quite nothing, is never rounded to that.
 * @type {(share: number) => string}
 */
function percent(share) {
  if (share > 0.9995 && share < 1 - 1e-9) return ">99.9%";
  if (share > 0 && share < 0.0005) return "<0.1%";
  return `${(100 * share).toFixed(1).replace(/\.0$/, "")}%`;
}

/** @type {(place: Place) => string} */
function coordinates([x, y]) {
  if (!report.geographic) return `${x}, ${y}`;
  const east = L.Util.wrapNum(x, [-180, 180], true);
  return `${Math.abs(y).toFixed(5)}°${y < 0 ? "S" : "N"}, ${Math.abs(east).toFixed(5)}°${east < 0 ? "W" : "E"}`;
}

/** @type {(place: Place) => L.LatLng} */
const toLatLng = ([x, y]) => L.latLng(y, x);

/**
 * Each colour has a shape of its own, so that sites can be told apart without colour. A shape is its
 * corners round the origin; the first, which has none, is a circle.
 * @type {Place[][]}
 */
// biome-ignore format: a row for each shape
const SHAPES = [
  [],
  [[-0.9, -0.9], [0.9, -0.9], [0.9, 0.9], [-0.9, 0.9]],
  [[0, -1.35], [1.25, 0.9], [-1.25, 0.9]],
  [[0, -1.3], [1.3, 0], [0, 1.3], [-1.3, 0]],
  [[0, 1.35], [1.25, -0.9], [-1.25, -0.9]],
  [[-1.35, -0.6], [1.35, -0.6], [1.35, 0.6], [-1.35, 0.6]],
  [[1.35, 0], [-0.9, 1.25], [-0.9, -1.25]],
  [[-0.6, -1.35], [0.6, -1.35], [0.6, 1.35], [-0.6, 1.35]],
];

/** @type {(pen: CanvasRenderingContext2D, symbol: number, x: number, y: number, radius: number) => void} */
function traceSymbol(pen, symbol, x, y, radius) {
  pen.beginPath();
  if (symbol === 0) pen.arc(x, y, radius, 0, 2 * Math.PI);
  for (const [dx, dy] of SHAPES[symbol]) pen.lineTo(x + radius * dx, y + radius * dy);
  pen.closePath();
}
