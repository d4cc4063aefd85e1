// The map, and the plan that it shows.

/** @returns {L.LatLngBounds} the box round the customers and every plan's sites */
function extent() {
  const { x, y } = report.customers;
  const box = L.latLngBounds([]);
  for (const [k, each] of x.entries()) box.extend([y[k], each]);
  for (const site of report.plans.flatMap((plan) => plan.sites)) box.extend(toLatLng(site.place));
  return report.siteToday ? box.extend(toLatLng(report.siteToday)) : box;
}

/** @type {(box: L.LatLngBounds) => L.CRS} a plane of any size, in which the box is 256 pixels wide at zoom 0 */
function planeOf(box) {
  const scale = 256 / (Math.max(box.getEast() - box.getWest(), box.getNorth() - box.getSouth()) || 1);
  return L.extend({}, L.CRS.Simple, {
    transformation: new L.Transformation(scale, -scale * box.getWest(), -scale, scale * box.getNorth()),
  });
}

class PlanMap {
  /** From the bottom up, between Leaflet's shapes and its markers. */
  static PANES = ["routes", "customers", "names"];

  /** With more sites than this, their markers have no names. */
  static MOST_NAMED_SITES = 60;

  /** With more customers than this, straight routes hide more than they tell, and start switched off. */
  static MOST_WITH_ROUTES = 400;

  /** @type {Object<string, Drawing>} */
  drawings = {};

  /** @type {L.Marker[]} */
  markers = [];

  firstZoom = 0;

  constructor() {
    this.box = extent();
    this.crs = report.geographic ? L.CRS.EPSG3857 : planeOf(this.box);
    this.map = L.map("map", {
      crs: this.crs,
      preferCanvas: true,
      zoomAnimation: false,
      zoomSnap: 0,
      minZoom: report.geographic ? 0 : -3,
      maxZoom: 22,
    });
    this.map.attributionControl.setPrefix("Gatepoint, with Leaflet").addAttribution(asMarkup(report.credit));
    for (const [k, pane] of PlanMap.PANES.entries()) this.map.createPane(pane).style.zIndex = String(410 + k);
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
    this.chosenRoute = L.polyline([], {
      color: "#1b2430",
      weight: 3,
      interactive: false,
      renderer: L.svg({ pane: "names" }),
    }).addTo(this.map);
    this.addLayers();
    this.map.on("click", (event) => this.openCustomer(event.latlng));
    this.map.on("popupclose", () => this.chosenRoute.setLatLngs([]));
  }

  addLayers() {
    const ground = groundLayers();
    const showsRoutes = report.credit !== "" || report.customers.x.length <= PlanMap.MOST_WITH_ROUTES;
    /** @type {Object<string, L.Layer>} */
    const layers = { ...this.drawings, Outlines: this.outlines, ...ground };
    const off = showsRoutes ? this.outlines : this.drawings.Routes;
    for (const layer of Object.values(layers)) {
      if (layer !== off) layer.addTo(this.map);
    }
    if (report.geographic) {
      const streets = streetMap();
      layers["Street map (online)"] = streets;
      // A filled backdrop would hide the streets.
      streets.on("add remove", (event) => ground.Backdrop?.setStyle({ fillOpacity: event.type === "add" ? 0 : 1 }));
      L.control.scale({ imperial: false }).addTo(this.map);
    }
    // Above the map, where it hides nothing.
    byId("layers").append(required(L.control.layers({}, layers, { collapsed: false }).addTo(this.map).getContainer()));
    // Leaflet draws what was switched on last on top.
    this.map.on("overlayadd", () => {
      for (const layer of [ground.Roads, ground.Backdrop]) {
        if (layer && this.map.hasLayer(layer)) layer.bringToBack();
      }
    });
    if (report.siteToday) {
      this.marker(report.siteToday, element("span", { className: "site today" }, element("b", {}, "Today")))
        .setZIndexOffset(-1000)
        .bindPopup(
          card("Today's site", [
            fact("Place", coordinates(report.siteToday)),
            fact("Cost", number(required(report.costToday), 6)),
          ]),
        )
        .addTo(this.map);
    }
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
    this.redraw();
  }

  redraw() {
    for (const drawing of Object.values(this.drawings)) drawing.redraw();
  }

  /** Copies all canvases into a new one. In Chromium's print, each would hide those under it. */
  flatten() {
    document.getElementById("flattened")?.remove();
    const size = this.map.getSize();
    const flat = element("canvas", {
      id: "flattened",
      className: "drawing",
      width: PRINT_DENSITY * size.x,
      height: PRINT_DENSITY * size.y,
    });
    Object.assign(flat.style, { width: `${size.x}px`, height: `${size.y}px` });
    const corner = this.map.containerPointToLayerPoint([0, 0]);
    const pen = required(flat.getContext("2d"));
    pen.scale(PRINT_DENSITY, PRINT_DENSITY);
    for (const pane of ["overlayPane", ...PlanMap.PANES]) {
      for (const canvas of required(this.map.getPane(pane)).querySelectorAll("canvas")) {
        const { x, y } = L.DomUtil.getPosition(canvas).subtract(corner);
        pen.drawImage(canvas, x, y, parseFloat(canvas.style.width), parseFloat(canvas.style.height));
      }
    }
    // As plain pixels it is printed at its true size, which a replay of its drawing is not.
    pen.putImageData(pen.getImageData(0, 0, flat.width, flat.height), 0, 0);
    L.DomUtil.setPosition(flat, corner);
    required(this.map.getPane("names")).append(flat);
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
      this.outlines.addLayer(
        L.polygon(site.outline.map(toLatLng), { color: colour, weight: 1.2, fill: false, interactive: false }),
      );
      // A long name goes above its marker, which would otherwise hide the customers round it.
      const name = !isNamed ? "" : site.id.length <= 3 ? site.id : element("b", {}, shortened(site.id, 24));
      const badge = element(
        "span",
        { className: `site${site.existing ? " existing" : ""}${isNamed ? "" : " small"}` },
        name,
      );
      badge.style.borderColor = colour;
      return this.marker(site.place, badge)
        .bindPopup(() => card(`Site ${site.id}`, siteFacts(site)))
        .addTo(this.sites);
    });
    this.redraw();
  }

  /** @param {Place} place @param {HTMLElement} badge @returns {L.Marker} */
  marker(place, badge) {
    return L.marker(toLatLng(place), {
      icon: L.divIcon({ html: badge, className: "", iconSize: [0, 0], popupAnchor: [0, -8] }),
    });
  }

  /** @returns {L.Bounds[]} */
  markerBoxes() {
    return this.markers.slice(0, PlanMap.MOST_NAMED_SITES).map((marker) => {
      const middle = this.map.project(marker.getLatLng());
      const badge = required(marker.getElement()?.querySelector("span"));
      const name = badge.querySelector("b");
      const half = L.point((name ?? badge).offsetWidth / 2 + 2, 15);
      return L.bounds(middle.subtract(half).subtract([0, name?.offsetHeight ?? 0]), middle.add(half));
    });
  }

  /** @param {number} site */
  openSite(site) {
    this.markers[site].openPopup();
  }

  /** @param {L.LatLng} place */
  openCustomer(place) {
    const customer = this.map.hasLayer(this.drawings.Customers)
      ? this.customers.at(this.map, place, this.zoomedIn())
      : -1;
    if (customer < 0) return;
    const { x, y, id } = report.customers;
    this.map.openPopup(card(id[customer], customerFacts(required(this.plan), customer)), [y[customer], x[customer]]);
    this.chosenRoute.setLatLngs(required(this.routes).of(customer));
  }
}
