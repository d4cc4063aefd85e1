// The figures beside the map.

/** @type {Object<string, string>} */
const STATUS = { OPTIMAL: "Proven best", BEST_FOUND: "Best found", STOPPED: "Stopped early", GIVEN: "As given" };

/** In pixels. */
const HIGHEST_BAR = 92;

/** @type {(plan: Plan) => void} */
function showFigures(plan) {
  document.title = byId("headline").textContent = plan.headline;
  byId("status").textContent = STATUS[plan.status];
  byId("proof").textContent = plan.proof;
  const saving = report.costToday && plan.count > 0 ? 1 - plan.cost / report.costToday : null;
  const figures = present(
    fact(`Mean ${MEASURE}`, distance(plan.mean)),
    fact("Farthest", atMost(plan.farthest)),
    report.objective === "SUM" && fact("Cost", plan.cost < 1e7 ? number(plan.cost, 4) : compact(plan.cost)),
    report.objective === "COVER" && fact(report.objectiveName, percent(plan.cost / report.totalWeight)),
    saving !== null && fact(saving < 0 ? "Worse than today by" : "Better than today by", percent(Math.abs(saving))),
  );
  byId("figures").replaceChildren(...figures.map((figure) => element("div", {}, ...terms([figure]))));
  const warnings = [...new Set([...report.warnings, ...plan.warnings])];
  byId("to-doubts").textContent = ["", "Read the warning."][warnings.length] ?? `Read the ${warnings.length} warnings.`;
  byId("doubts").hidden = warnings.length === 0;
  byId("warnings").replaceChildren(...warnings.map((warning) => element("li", {}, warning)));
}

/** @type {(symbol: number) => HTMLElement} */
function symbolSample(symbol) {
  const canvas = element("canvas", { width: 42, height: 42 });
  const pen = required(canvas.getContext("2d"));
  pen.fillStyle = report.palette[symbol];
  traceSymbol(pen, symbol, 21, 21, 15);
  pen.fill();
  return canvas;
}

/** @type {(plan: Plan, open: (site: number) => void) => void} */
function showSites(plan, open) {
  /** @type {(name: string, cell: (site: Site) => string) => [string, (site: Site) => string]} */
  const column = (name, cell) => [name, cell];
  /** @type {(site: Site) => string} */
  const use = (site) =>
    site.capacity === undefined ? "–" : percent(site.capacity > 0 ? site.load / site.capacity : 0);
  const columns = present(
    column("Customers", (site) => number(site.points)),
    column("Weight", (site) => percent(site.weight / report.totalWeight)),
    plan.sites.some((site) => site.capacity !== undefined) && column("Capacity used", use),
    column(`Mean ${MEASURE}`, (site) => (site.weight > 0 ? distance(site.cost / site.weight) : "–")),
    column("Farthest", (site) => (site.weight > 0 ? atMost(site.farthest) : "–")),
  );
  const rows = plan.sites.map((site, index) => {
    const isNear = site.nearestId !== site.id && /^\d+$/.test(site.id) && /\p{L}{2}/u.test(site.nearestId);
    const remark = site.existing
      ? plan.status === "GIVEN"
        ? "given"
        : "existing"
      : isNear
        ? `near ${shortened(site.nearestId, 40)}`
        : "";
    return element(
      "tr",
      { tabIndex: 0, onclick: () => open(index), onkeydown: (event) => event.key === "Enter" && open(index) },
      element(
        "td",
        { className: "name" },
        symbolSample(site.symbol),
        element("b", {}, shortened(site.id, 60)),
        element("small", {}, remark),
        element("div", { className: "place" }, coordinates(site.place)),
      ),
      ...columns.map(([, cell]) => element("td", {}, cell(site))),
    );
  });
  const heading = element(
    "tr",
    {},
    ...["Site", ...columns.map(([name]) => name)].map((name) => element("th", {}, name)),
  );
  byId("sites").replaceChildren(element("thead", {}, heading), element("tbody", {}, ...rows));
}

/** @type {(plan: Plan) => void} */
function showReach(plan) {
  const rows = plan.reach.map(([within, share]) => {
    const bar = element("div", { className: "bar" });
    bar.style.width = `${100 * share}%`;
    return element(
      "tr",
      {},
      element("td", {}, `within ${within === plan.farthest ? atMost(within) : distance(within, 6)}`),
      element("td", {}, bar),
      element("td", {}, percent(share)),
    );
  });
  byId("reach-title").textContent = `Weight served by ${MEASURE}`;
  byId("reach").replaceChildren(element("tbody", {}, ...rows));
}

/** @type {(choose: (plan: number) => void) => void} */
function drawChart(choose) {
  const dearest = Math.max(...report.plans.map((plan) => plan.cost));
  const bars = report.plans.map((plan, index) => {
    const bar = element("span", { className: "bar" });
    bar.style.height = `${dearest > 0 ? (HIGHEST_BAR * plan.cost) / dearest : 0}px`;
    const title = `${plan.headline}: ${number(plan.cost, 6)}`;
    return element(
      "button",
      { title, onclick: () => choose(index) },
      element("span", {}, report.objective === "MAX" ? number(roundedUp(plan.cost)) : compact(plan.cost)),
      bar,
      element("span", {}, `${plan.count}${index === report.chosen ? " ★" : ""}`),
    );
  });
  byId("chart").replaceChildren(...bars);
  byId("counts-title").textContent = `${report.objectiveName} by number of new sites`;
  byId("counts").hidden = bars.length < 2;
}

/** @type {(index: number) => void} */
function markChosen(index) {
  for (const [k, bar] of [...byId("chart").children].entries()) bar.setAttribute("aria-pressed", String(k === index));
  /** @type {(from?: Plan, to?: Plan) => string} */
  const step = (from, to) => {
    if (!from || !to || from.cost === 0) return "";
    const change = 1 - to.cost / from.cost;
    return `From ${from.count} to ${to.count}: ${percent(Math.abs(change))} ${change < 0 ? "more" : "less"}. `;
  };
  const [before, own, after] = [-1, 0, 1].map((offset) => report.plans[index + offset]);
  byId("step").textContent = `${step(before, own)}${step(own, after)}★ is the lowest. Click a bar to see its plan.`;
}

function showQuestion() {
  byId("question").replaceChildren(
    ...terms(report.question.map(([label, value]) => [label, typeof value === "number" ? number(value, 9) : value])),
  );
}
