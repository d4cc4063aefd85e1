// Puts the page together.

const planMap = new PlanMap();

/** @type {(index: number) => void} */
function choose(index) {
  const plan = report.plans[index];
  showFigures(plan);
  showSites(plan, (site) => planMap.openSite(site));
  showReach(plan);
  markChosen(index);
  planMap.show(plan);
  showKey(plan);
}

drawChart(choose);
showQuestion();
choose(report.chosen);
// The heading and the key have only now taken their room.
planMap.fit();

/** @type {?L.LatLngBounds} */
let viewBeforePrint = null;

window.addEventListener("beforeprint", () => {
  viewBeforePrint = planMap.view();
  document.body.classList.add("paper");
  planMap.fit(viewBeforePrint);
  planMap.flatten();
});

window.addEventListener("afterprint", () => {
  document.getElementById("flattened")?.remove();
  document.body.classList.remove("paper");
  planMap.fit(viewBeforePrint);
});
