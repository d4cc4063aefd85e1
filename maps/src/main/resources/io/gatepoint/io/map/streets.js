// The street map. It is the only part of the page that can use the network, and the reader switches it on.

const OPENSTREETMAP = {
  address: "https://tile.openstreetmap.org/{z}/{x}/{y}.png",
  credit: '© <a href="https://www.openstreetmap.org/copyright" rel="noreferrer">OpenStreetMap</a> contributors',
};

/**
 * OpenStreetMap's tile usage policy requires a Referer, which a page on disk cannot send. So its tiles
 * are the default only for a page on a web server, and otherwise the reader is asked for an address.
 * @returns {L.LayerGroup}
 */
function streetMap() {
  const layer = L.layerGroup();
  const form = byId("tiles");

  /** @type {(help: string) => void} */
  const ask = (help) => {
    byId("tiles-help").textContent = help;
    form.hidden = false;
  };

  /** @type {(address: string, credit: string) => void} */
  const show = (address, credit) => {
    form.hidden = true;
    const tiles = L.tileLayer(address, {
      attribution: credit,
      maxZoom: 22,
      maxNativeZoom: 19,
      opacity: 0.7,
      referrerPolicy: "origin",
    });
    let arrived = false;
    tiles.on("tileload", () => (arrived = true));
    tiles.on(
      "load",
      () => arrived || ask("The street map did not load. Check your connection, or give another tile address."),
    );
    layer.clearLayers().addLayer(tiles);
  };

  layer.on("add", () => {
    if (layer.getLayers().length > 0) return;
    if (report.tiles.address) show(report.tiles.address, asMarkup(report.tiles.credit));
    else if (/^https?:$/.test(location.protocol)) show(OPENSTREETMAP.address, OPENSTREETMAP.credit);
    else
      ask(
        "OpenStreetMap's own tiles may not be used by a page that is opened from disk. Put this page on a web server, or give your provider's tile address.",
      );
  });
  layer.on("remove", () => (form.hidden = true));
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    const address = required(form.querySelector("input")).value.trim();
    show(address, asMarkup(`Tiles from ${address.split("/")[2]}`));
  });
  return layer;
}
