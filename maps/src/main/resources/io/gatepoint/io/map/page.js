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
}

drawChart(choose);
showQuestion();
choose(report.chosen);
// The heading and the key have only now taken their room.
planMap.fit();

for (const [event, isPaper] of [["beforeprint", true], ["afterprint", false]]) {
  window.addEventListener(event, () => {
    document.body.classList.toggle("paper", isPaper);
    planMap.fit();
  });
}
