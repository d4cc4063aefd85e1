// Customers, routes and names. Leaflet would make an object of each, which is too slow for 100,000.

/** A canvas's pixels for each of the page's, on paper. */
const PRINT_DENSITY = 3;

/** Projects places once, so that a redraw only scales and shifts them. */
class Projected {
  /** @param {L.CRS} crs @param {number[]} xs @param {number[]} ys */
  constructor(crs, xs, ys) {
    this.x = new Float64Array(xs.length);
    this.y = new Float64Array(xs.length);
    xs.forEach((x, k) => {
      const point = crs.latLngToPoint(L.latLng(ys[k], x), 0);
      this.x[k] = point.x;
      this.y[k] = point.y;
    });
  }
}

/**
 * The canvas that is being drawn: a projected x is at `x * scale - left` on it.
 * @typedef {{pen: CanvasRenderingContext2D, scale: number, left: number, top: number, width: number, height: number}} View
 */

/** A layer that calls a function to draw itself whenever the map has moved. */
class Drawing extends L.Layer {
  /** The canvas reaches this share of the map beyond each edge, so that a short drag shows no gap. */
  static MARGIN = 0.2;

  /** @param {string} pane @param {(view: View) => void} draw */
  constructor(pane, draw) {
    super();
    L.setOptions(this, { pane });
    this.draw = draw;
    this.canvas = element("canvas", { className: "drawing" });
  }

  /** @param {L.Map} map */
  onAdd(map) {
    this.map = map;
    required(this.getPane()).append(this.canvas);
    this.redraw();
    return this;
  }

  onRemove() {
    this.map = undefined;
    this.canvas.remove();
    return this;
  }

  getEvents() {
    return { moveend: this.redraw };
  }

  redraw() {
    if (!this.map) return;
    const margin = this.map.getSize().multiplyBy(Drawing.MARGIN).round();
    const size = this.map.getSize().add(margin.multiplyBy(2));
    const corner = this.map.containerPointToLayerPoint([-margin.x, -margin.y]).round();
    const density = document.body.classList.contains("paper") ? PRINT_DENSITY : window.devicePixelRatio;
    L.DomUtil.setPosition(this.canvas, corner);
    Object.assign(this.canvas, { width: size.x * density, height: size.y * density });
    Object.assign(this.canvas.style, { width: `${size.x}px`, height: `${size.y}px` });
    const pen = required(this.canvas.getContext("2d"));
    pen.scale(density, density);
    const origin = corner.add(this.map.getPixelOrigin());
    this.draw({ pen, scale: 2 ** this.map.getZoom(), left: origin.x, top: origin.y, width: size.x, height: size.y });
  }
}

/** The customers, each with its site's colour and shape, and an area in proportion to its weight. */
class Customers {
  static LARGEST = 15;
  static SMALLEST = 1.3;

  /** In pixels, the radius of one dot with all the weight, at the first zoom. */
  static ALL = 60;

  static REACH_OF_CLICK = 6;

  /** @param {L.CRS} crs */
  constructor(crs) {
    this.places = new Projected(crs, report.customers.x, report.customers.y);
  }

  /**
   * Dots grow as the map is zoomed in, though more slowly than the ground.
   * @param {number} zoomedIn how many levels since the first view
   * @returns {(customer: number) => number}
   */
  radii(zoomedIn) {
    const weights = report.customers.weight;
    const growth = 1.35 ** Math.max(-2, zoomedIn);
    const most = weights[0] === weights.at(-1) ? 6 : Customers.LARGEST;
    const heaviest = Math.min(most, Customers.ALL * growth * Math.sqrt(weights[0] / report.totalWeight));
    const least = Math.min(
      4,
      Math.max(Customers.SMALLEST, Customers.SMALLEST * growth, 30 / Math.sqrt(weights.length)),
    );
    return (customer) => Math.max(least, heaviest * Math.sqrt(weights[customer] / weights[0]));
  }

  /** @param {View} view @param {Plan} plan @param {number} zoomedIn */
  draw({ pen, scale, left, top, width, height }, plan, zoomedIn) {
    const radiusOf = this.radii(zoomedIn);
    // Of the tiny dots in one cell of two pixels by two, only the first can be seen.
    const columns = Math.ceil(width / 2);
    const taken = new Uint8Array(columns * Math.ceil(height / 2));
    pen.globalAlpha = 0.8;
    pen.strokeStyle = "#fff";
    pen.lineWidth = 0.7;
    let colour = "";
    plan.siteOf.forEach((site, customer) => {
      const x = this.places.x[customer] * scale - left;
      const y = this.places.y[customer] * scale - top;
      if (x < 0 || y < 0 || x >= width || y >= height) return;
      const radius = radiusOf(customer);
      const cell = (y >> 1) * columns + (x >> 1);
      if (radius < 3 && taken[cell]) return;
      taken[cell] = 1;
      const symbol = site < 0 ? 0 : plan.sites[site].symbol;
      const own = site < 0 ? "#9aa1a9" : report.palette[symbol];
      if (own !== colour) pen.fillStyle = colour = own;
      if (radius < 2 && plan.siteOf.length > 20000) {
        pen.fillRect(x - radius, y - radius, 2 * radius, 2 * radius);
        return;
      }
      traceSymbol(pen, symbol, x, y, radius);
      pen.fill();
      if (radius >= 3) pen.stroke();
    });
  }

  /**
   * @param {L.Map} map @param {L.LatLng} place @param {number} zoomedIn
   * @returns {number} of the customers under a click the one whose middle is nearest, or -1
   */
  at(map, place, zoomedIn) {
    const click = map.project(place);
    const scale = 2 ** map.getZoom();
    const radiusOf = this.radii(zoomedIn);
    let found = -1;
    let least = Infinity;
    this.places.x.forEach((x, customer) => {
      const apart = Math.hypot(x * scale - click.x, this.places.y[customer] * scale - click.y);
      if (apart < least && apart <= Math.max(Customers.REACH_OF_CLICK, radiusOf(customer))) {
        [found, least] = [customer, apart];
      }
    });
    return found;
  }
}

/** A plan's routes. A stretch that many share is drawn once, and wider. */
class RouteLines {
  /** @param {L.CRS} crs @param {Plan} plan */
  constructor(crs, plan) {
    this.plan = plan;
    this.nodes = new Projected(crs, plan.routes.x, plan.routes.y);
    this.flow = new Float64Array(plan.routes.x.length);
    for (const [, node] of plan.routes.starts) this.flow[node]++;
    // A parent always comes before its children.
    for (let node = this.flow.length - 1; node >= 0; node--) {
      if (plan.routes.parent[node] >= 0) this.flow[plan.routes.parent[node]] += this.flow[node];
    }
  }

  /** @param {View} view */
  draw({ pen, scale, left, top }) {
    const { parent, site } = this.plan.routes;
    /** @type {Map<string, {symbol: number, width: number, path: Path2D}>} */
    const paths = new Map();
    parent.forEach((next, node) => {
      if (next < 0) return;
      const symbol = this.plan.sites[site[node]].symbol;
      const width = Math.min(4, 1 + Math.floor(Math.log2(this.flow[node])) / 2);
      const key = `${symbol} ${width}`;
      if (!paths.has(key)) paths.set(key, { symbol, width, path: new Path2D() });
      const { path } = required(paths.get(key));
      path.moveTo(this.nodes.x[node] * scale - left, this.nodes.y[node] * scale - top);
      path.lineTo(this.nodes.x[next] * scale - left, this.nodes.y[next] * scale - top);
    });
    pen.lineCap = "round";
    pen.globalAlpha = report.credit ? 0.9 : this.plan.routes.starts.length > 60 ? 0.3 : 0.6;
    for (const { symbol, width, path } of paths.values()) {
      pen.strokeStyle = report.palette[symbol];
      pen.lineWidth = width;
      pen.stroke(path);
    }
  }

  /** @param {number} customer @returns {L.LatLng[][]} its routes, if they are among those in the page */
  of(customer) {
    const { x, y, parent, starts } = this.plan.routes;
    return starts
      .filter(([own]) => own === customer)
      .map(([, first]) => {
        const path = [];
        for (let node = first; node >= 0; node = parent[node]) path.push(L.latLng(y[node], x[node]));
        return path;
      });
  }
}

/** The backdrop's names, and then those of the heaviest customers, as far as they do not overlap. */
class Names {
  static MOST = 24;

  /** Only so many of the heaviest in view are tried, so that a gap is not filled with a hamlet. */
  static MOST_TRIED = 80;

  /** @param {L.CRS} crs */
  constructor(crs) {
    const { x, y, id } = report.customers;
    /** @type {[string, Place][]} */
    const named = id.flatMap((text, k) => (isName(text) ? [[text, [x[k], y[k]]]] : []));
    const all = [...report.labels, ...named];
    this.texts = all.map(([text]) => shortened(text, 28));
    this.places = new Projected(
      crs,
      all.map(([, place]) => place[0]),
      all.map(([, place]) => place[1]),
    );
  }

  /**
   * @param {View} view
   * @param {L.Bounds} visible the map's window, in pixels of the world
   * @param {L.Bounds[]} markers the ground that the sites' markers take
   */
  draw({ pen, scale, left, top }, visible, markers) {
    const taken = [...markers];
    Object.assign(pen, {
      font: "12px system-ui, sans-serif",
      fillStyle: "#1b2430",
      strokeStyle: "#fff",
      lineWidth: 3,
      lineJoin: "round",
    });
    for (
      let k = 0, tried = 0, named = 0;
      k < this.texts.length && tried < Names.MOST_TRIED && named < Names.MOST;
      k++
    ) {
      const place = L.point(this.places.x[k] * scale, this.places.y[k] * scale);
      if (!visible.contains(place)) continue;
      const isCustomer = k >= report.labels.length;
      if (isCustomer) tried++;
      // A place under a marker is named beside that.
      const marker = markers.find((each) => each.pad(-0.25).contains(place));
      const dot = marker ?? L.bounds(place.subtract([4, 4]), place.add([4, 4]));
      if (!marker && taken.slice(markers.length).some((other) => other.overlaps(dot))) continue;
      const length = pen.measureText(this.texts[k]).width;
      const [west, east] = [dot.getTopLeft().x, dot.getBottomRight().x];
      const box = [east + 1, west - 1 - length, east + 8, west - 8 - length]
        .map((x) => L.bounds([x, place.y - 8], [x + length, place.y + 8]))
        .find((each) => visible.contains(each) && !taken.some((other) => other.overlaps(each)));
      if (!box) continue;
      if (isCustomer) named++;
      const start = box.getTopLeft();
      taken.push(dot, L.bounds(start.subtract([6, 2]), box.getBottomRight().add([6, 2])));
      pen.strokeText(this.texts[k], start.x - left, place.y - top + 4);
      pen.fillText(this.texts[k], start.x - left, place.y - top + 4);
      traceSymbol(pen, 0, place.x - left, place.y - top, 2);
      pen.stroke();
      pen.fill();
    }
  }
}
