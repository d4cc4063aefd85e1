// The map: its layers, its key, and what a click on it shows.

/**
 * How each kind of ground is drawn. Each has a line of its own kind, so none relies on colour alone.
 * @type {Object<string, {group: string, key?: string, style: L.PathOptions}>}
 */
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

/** @returns {L.LatLngBounds} the box round the customers and every plan's sites */
function extent() {
  const { x, y } = report.customers;
  const box = L.latLngBounds([]);
  x.forEach((each, k) => box.extend([y[k], each]));
  report.plans.forEach((plan) => plan.sites.forEach((site) => box.extend(toLatLng(site.place))));
  return report.siteToday ? box.extend(toLatLng(report.siteToday)) : box;
}

/** @type {(box: L.LatLngBounds) => L.CRS} a plane of any size, in which the box is 256 pixels wide at zoom 0 */
function planeOf(box) {
  const scale = 256 / (Math.max(box.getEast() - box.getWest(), box.getNorth() - box.getSouth()) || 1);
  return L.extend({}, L.CRS.Simple, { transformation: new L.Transformation(scale, -scale * box.getWest(), -scale, scale * box.getNorth()) });
}

/** @type {(site: Site) => [string, string][]} */
function siteFacts(site) {
  return [
    ["Kind", site.existing ? "existing site" : "new site"],
    ["Place", coordinates(site.place)],
    site.nearestId && ["Nearest customer", site.nearestId],
    ["Customers", number(site.points)],
    ["Weight", `${number(site.weight, 6)} (${percent(site.weight / report.totalWeight)})`],
    site.capacity !== undefined && ["Load", `${number(site.load, 6)} of ${number(site.capacity, 6)}`],
    site.weight > 0 && [`Mean ${MEASURE}`, distance(site.cost / site.weight)],
    site.farthestId && ["Farthest", `${atMost(site.farthest)}, to ${site.farthestId}`],
    site.siteCost > 0 && ["Site cost", number(site.siteCost, 6)],
  ].filter(Boolean);
}

/** @type {(plan: Plan, customer: number) => [string, string][]} */
function customerFacts(plan, customer) {
  const { weight, merged } = report.customers;
  const site = plan.sites[plan.siteOf[customer]];
  const shares = plan.shares.filter(([own]) => own === customer);
  return [
    merged[customer] > 1 && ["Shown with", `${number(merged[customer] - 1)} nearby, whose weight is included`],
    ["Weight", number(weight[customer], 6)],
    ...shares.map(([, from, share, length]) => [`${percent(share)} from`, `${plan.sites[from].id}, at ${distance(length)}`]),
    shares.length === 0 && ["Served from", site ? site.id : "no site can reach it"],
    shares.length === 0 && site && [`Its ${MEASURE}`, distance(plan.distances[customer])],
  ].filter(Boolean);
}

/** @type {(title: string, facts: [string, string][]) => HTMLElement} */
const card = (title, facts) => element("div", {}, element("h2", {}, shortened(title, 200)), element("dl", { className: "facts" }, ...terms(facts)));

class PlanMap {
  /** From the bottom up, between Leaflet's shapes and its markers. */
  static PANES = ["routes", "customers", "names"];

  /** With more sites than this, their markers have no names. */
  static MOST_NAMED_SITES = 60;

  /** With more customers than this, straight routes hide more than they tell, and start switched off. */
  static MOST_WITH_ROUTES = 400;

  constructor() {
    this.box = extent();
    this.crs = report.geographic ? L.CRS.EPSG3857 : planeOf(this.box);
    this.map = L.map("map", { crs: this.crs, preferCanvas: true, zoomAnimation: false, zoomSnap: 0, minZoom: report.geographic ? 0 : -3, maxZoom: 22 });
    this.map.attributionControl.setPrefix("Gatepoint, with Leaflet").addAttribution(asMarkup(report.credit));
    PlanMap.PANES.forEach((pane, k) => (this.map.createPane(pane).style.zIndex = 410 + k));
    this.fit();
    this.customers = new Customers(this.crs);
    const names = new Names(this.crs);
    this.drawings = {
      Routes: new Drawing("routes", (view) => this.routes?.draw(view)),
      Customers: new Drawing("customers", (view) => this.plan && this.customers.draw(view, this.plan, this.zoomedIn())),
      Names: new Drawing("names", (view) => names.draw(view, this.map.getPixelBounds(), this.markerBoxes())),
    };
    if (names.texts.length === 0) delete this.drawings.Names;
    this.outlines = L.layerGroup();
    this.sites = L.layerGroup().addTo(this.map);
    this.chosenRoute = L.polyline([], { color: "#1b2430", weight: 3, interactive: false, renderer: L.svg({ pane: "names" }) }).addTo(this.map);
    this.addLayers();
    this.map.on("click", (event) => this.openCustomer(event.latlng));
    this.map.on("popupclose", () => this.chosenRoute.setLatLngs([]));
  }

  addLayers() {
    const ground = this.groundLayers();
    const showsRoutes = report.credit !== "" || report.customers.x.length <= PlanMap.MOST_WITH_ROUTES;
    const layers = { ...this.drawings, Outlines: this.outlines, ...ground };
    const off = showsRoutes ? this.outlines : this.drawings.Routes;
    Object.values(layers).filter((layer) => layer !== off).forEach((layer) => layer.addTo(this.map));
    if (report.geographic) {
      const streets = streetMap();
      layers["Street map (online)"] = streets;
      // A filled backdrop would hide the streets.
      streets.on("add remove", (event) => ground.Backdrop?.setStyle({ fillOpacity: event.type === "add" ? 0 : 1 }));
      L.control.scale({ imperial: false }).addTo(this.map);
    }
    // Above the map, where it hides nothing.
    byId("layers").append(L.control.layers({}, layers, { collapsed: false }).addTo(this.map).getContainer());
    // Leaflet draws what was switched on last on top.
    this.map.on("overlayadd", () => ["Roads", "Backdrop"].forEach((name) => this.map.hasLayer(ground[name] ?? {}) && ground[name].bringToBack()));
    if (report.siteToday) {
      this.marker(report.siteToday, element("span", { className: "site today" }, element("b", {}, "Today")))
        .setZIndexOffset(-1000)
        .bindPopup(card("Today's site", [["Place", coordinates(report.siteToday)], ["Cost", number(report.costToday, 6)]]))
        .addTo(this.map);
    }
  }

  /** @returns {Object<string, L.FeatureGroup>} */
  groundLayers() {
    const groups = {};
    const nested = (parts) => (typeof parts[0] === "number" ? toLatLng(parts) : parts.map(nested));
    for (const { layer, name, kind, parts } of report.ground) {
      const { group, style } = GROUND[layer];
      const options = { ...style, interactive: name !== "" };
      const places = nested(parts);
      const drawn = {
        polygons: () => L.polygon(places, options),
        lines: () => L.polyline(places, { ...options, fill: false }),
        points: () => L.featureGroup(places.map((place) => L.circleMarker(place, options))),
      }[kind]();
      if (name) drawn.bindTooltip(element("span", {}, shortened(name, 100)), { sticky: true });
      (groups[group] ??= L.featureGroup()).addLayer(drawn);
    }
    return groups;
  }

  /** @returns {?L.LatLngBounds} what the reader has moved the map to, unless that still has everything */
  view() {
    return this.map.getBounds().contains(this.box) ? null : this.map.getBounds();
  }

  /** @param {?L.LatLngBounds} [view] what to show after the map has been made or resized; by default, everything */
  fit(view) {
    this.map.invalidateSize({ animate: false });
    if (view) {
      this.map.fitBounds(view, { animate: false });
    } else {
      this.map.fitBounds(this.box, { padding: [30, 30], maxZoom: report.geographic ? 17 : 3, animate: false });
      this.firstZoom = this.map.getZoom();
    }
    Object.values(this.drawings ?? {}).forEach((drawing) => drawing.redraw());
  }

  /** Copies all canvases into a new one. In Chromium's print, each would hide those under it. */
  flatten() {
    byId("flattened")?.remove();
    const size = this.map.getSize();
    const flat = element("canvas", { id: "flattened", className: "drawing", width: PRINT_DENSITY * size.x, height: PRINT_DENSITY * size.y });
    Object.assign(flat.style, { width: `${size.x}px`, height: `${size.y}px` });
    const corner = this.map.containerPointToLayerPoint([0, 0]);
    const pen = flat.getContext("2d");
    pen.scale(PRINT_DENSITY, PRINT_DENSITY);
    for (const pane of ["overlayPane", ...PlanMap.PANES]) {
      for (const canvas of this.map.getPane(pane).querySelectorAll("canvas")) {
        const { x, y } = L.DomUtil.getPosition(canvas).subtract(corner);
        pen.drawImage(canvas, x, y, parseFloat(canvas.style.width), parseFloat(canvas.style.height));
      }
    }
    // As plain pixels it is printed at its true size, which a replay of its drawing is not.
    pen.putImageData(pen.getImageData(0, 0, flat.width, flat.height), 0, 0);
    L.DomUtil.setPosition(flat, corner);
    this.map.getPane("names").append(flat);
  }

  /** @returns {number} */
  zoomedIn() {
    return this.map.getZoom() - this.firstZoom;
  }

  /** @param {Plan} plan */
  show(plan) {
    this.plan = plan;
    this.routes = new RouteLines(this.crs, plan);
    this.map.closePopup();
    this.outlines.clearLayers();
    this.sites.clearLayers();
    const isNamed = plan.sites.length <= PlanMap.MOST_NAMED_SITES;
    this.markers = plan.sites.map((site) => {
      const colour = report.palette[site.symbol];
      this.outlines.addLayer(L.polygon(site.outline.map(toLatLng), { color: colour, weight: 1.2, fill: false, interactive: false }));
      // A long name goes above its marker, which would otherwise hide the customers round it.
      const name = !isNamed ? "" : site.id.length <= 3 ? site.id : element("b", {}, shortened(site.id, 24));
      const badge = element("span", { className: `site${site.existing ? " existing" : ""}${isNamed ? "" : " small"}` }, name);
      badge.style.borderColor = colour;
      return this.marker(site.place, badge).bindPopup(() => card(`Site ${site.id}`, siteFacts(site))).addTo(this.sites);
    });
    Object.values(this.drawings).forEach((drawing) => drawing.redraw());
    this.showKey();
  }

  /** @param {Place} place @param {HTMLElement} badge @returns {L.Marker} */
  marker(place, badge) {
    return L.marker(toLatLng(place), { icon: L.divIcon({ html: badge, className: "", iconSize: [0, 0], popupAnchor: [0, -8] }) });
  }

  /** @returns {L.Bounds[]} */
  markerBoxes() {
    return (this.markers ?? []).slice(0, PlanMap.MOST_NAMED_SITES).map((marker) => {
      const middle = this.map.project(marker.getLatLng());
      const name = marker.getElement().querySelector("b");
      const half = [(name ?? marker.getElement().firstChild).offsetWidth / 2 + 2, 15];
      return L.bounds(middle.subtract(half).subtract([0, name?.offsetHeight ?? 0]), middle.add(half));
    });
  }

  showKey() {
    const entry = (sample, text) => element("span", {}, sample, text);
    const swatch = ({ color, weight, dashArray, fillColor, fillOpacity, radius }) => {
      const sample = element("span", { className: "swatch" });
      const line = `${Math.min(3, weight)}px ${!dashArray ? "solid" : dashArray.startsWith("1 ") ? "dotted" : "dashed"} ${color}`;
      const fill = fillColor ? `color-mix(in srgb, ${fillColor} ${100 * fillOpacity}%, #fff)` : "none";
      Object.assign(sample.style, fillOpacity === undefined ? { borderTop: line, height: 0 } : { border: line, background: fill });
      if (radius) Object.assign(sample.style, { width: "11px", height: "11px", borderRadius: "50%" });
      return sample;
    };
    const kinds = [...new Set(report.ground.map((shape) => GROUND[shape.layer]))].filter((kind) => kind.key);
    const routes = this.plan.routes.starts.length;
    byId("key").replaceChildren(
      ...[
        this.plan.count > 0 && entry(element("span", { className: "site" }), "new site"),
        this.plan.sites.some((site) => site.existing) && entry(element("span", { className: "site existing" }), "existing site"),
        entry("● ■ ▲ ", `customers, sized by weight, in their site's colour and shape${report.customers.merged.length > 0 ? "; neighbours are merged" : ""}`),
        ...kinds.map((kind) => entry(swatch(kind.style), kind.key)),
        routes < this.plan.siteOf.length && entry("", `Routes shows a sample of ${number(routes)}`),
      ].filter(Boolean),
    );
  }

  /** @param {number} site */
  openSite(site) {
    this.markers[site].openPopup();
  }

  /** @param {L.LatLng} place */
  openCustomer(place) {
    const customer = this.map.hasLayer(this.drawings.Customers) ? this.customers.at(this.map, place, this.zoomedIn()) : -1;
    if (customer < 0) return;
    const { x, y, id } = report.customers;
    this.map.openPopup(card(id[customer], customerFacts(this.plan, customer)), [y[customer], x[customer]]);
    this.chosenRoute.setLatLngs(this.routes.of(customer));
  }
}
