// Zones, areas, roads and the like: their layers, and the key to the map.

/** @typedef {L.PathOptions & {color: string, weight: number, radius?: number}} Style */

/**
 * How each kind of ground is drawn. Each has a line of its own kind, so none relies on colour alone.
 * @type {Object<string, {group: string, key?: string, style: Style}>}
 */
// biome-ignore format: a row for each kind
const GROUND = {
  backdrop: { group: "Backdrop", style: { color: "#aab3bd", weight: 0.8, fillColor: "#fff", fillOpacity: 1 } },
  road: { group: "Roads", key: "road", style: { color: "#b9c1ca", weight: 0.9 } },
  zone: { group: "Zones", key: "zone with its own travel", style: { color: "#a8813a", weight: 1, fillColor: "#f3d9a4", fillOpacity: 0.45 } },
  blocked: { group: "Zones", key: "obstacle", style: { color: "#57606a", weight: 1, fillColor: "#8b949e", fillOpacity: 0.7 } },
  line: { group: "Line", key: "travel changes here", style: { color: "#57606a", weight: 1.5, dashArray: "7 4" } },
  barrier: { group: "Line", key: "barrier", style: { color: "#3d8bd4", weight: 5 } },
  crossing: { group: "Line", key: "crossing", style: { color: "#e8830c", weight: 2.5, fillColor: "#fff", fillOpacity: 1, radius: 5 } },
  within: { group: "Areas", key: "new sites within", style: { color: "#8250df", weight: 2, dashArray: "8 4", fillOpacity: 0 } },
  avoid: { group: "Areas", key: "no new site", style: { color: "#b3261e", weight: 2, dashArray: "1 4", fillColor: "#b3261e", fillOpacity: 0.12 } },
  candidate: { group: "Candidates", key: "candidate", style: { color: "#1b2430", weight: 1.5, fillColor: "#fff", fillOpacity: 1, radius: 5 } },
  nearBest: { group: "Near-best ground", key: "within 10%, 5% and 1% of the best cost", style: { color: "#1a7f37", weight: 1, fillColor: "#2da44e", fillOpacity: 0.18 } },
};

/** @type {(shape: Shape) => L.Layer} */
function layerOf({ layer, name, kind, parts }) {
  const options = { ...GROUND[layer].style, interactive: name !== "" };
  /** @type {(places: Place[]) => L.LatLng[]} */
  const path = (places) => places.map(toLatLng);
  switch (kind) {
    case "polygons":
      return L.polygon(
        parts.map((rings) => rings.map(path)),
        options,
      );
    case "lines":
      return L.polyline(parts.map(path), { ...options, fill: false });
    case "points":
      return L.featureGroup(path(parts).map((place) => L.circleMarker(place, options)));
  }
}

/** @returns {Object<string, L.FeatureGroup>} */
function groundLayers() {
  /** @type {Object<string, L.FeatureGroup>} */
  const groups = {};
  for (const shape of report.ground) {
    const drawn = layerOf(shape);
    if (shape.name) drawn.bindTooltip(element("span", {}, shortened(shape.name, 100)), { sticky: true });
    const { group } = GROUND[shape.layer];
    groups[group] ??= L.featureGroup();
    groups[group].addLayer(drawn);
  }
  return groups;
}

/** @type {(style: Style) => HTMLElement} */
function swatch({ color, weight, dashArray, fillColor, fillOpacity, radius }) {
  const sample = element("span", { className: "swatch" });
  const dashes = !dashArray ? "solid" : String(dashArray).startsWith("1 ") ? "dotted" : "dashed";
  const line = `${Math.min(3, weight)}px ${dashes} ${color}`;
  if (fillOpacity === undefined) {
    Object.assign(sample.style, { borderTop: line, height: 0 });
  } else {
    const background = fillColor ? `color-mix(in srgb, ${fillColor} ${100 * fillOpacity}%, #fff)` : "none";
    Object.assign(sample.style, { border: line, background });
  }
  if (radius) Object.assign(sample.style, { width: "11px", height: "11px", borderRadius: "50%" });
  return sample;
}

/** @type {(plan: Plan) => void} */
function showKey(plan) {
  /** @type {(sample: Node | string, text: string) => HTMLElement} */
  const entry = (sample, text) => element("span", {}, sample, text);
  const kinds = [...new Set(report.ground.map((shape) => GROUND[shape.layer]))];
  const routes = plan.routes.starts.length;
  const merged = report.customers.merged.length > 0 ? "; neighbours are merged" : "";
  const entries = present(
    plan.count > 0 && entry(element("span", { className: "site" }), "new site"),
    plan.sites.some((site) => site.existing) && entry(element("span", { className: "site existing" }), "existing site"),
    entry("● ■ ▲ ", `customers, sized by weight, in their site's colour and shape${merged}`),
    ...kinds.map(({ key, style }) => key !== undefined && entry(swatch(style), key)),
    routes < plan.siteOf.length && entry("", `Routes shows a sample of ${number(routes)}`),
  );
  byId("key").replaceChildren(...entries);
}
