// What a click on a site or a customer shows.

/** @type {(title: string, facts: Fact[]) => HTMLElement} */
const card = (title, facts) =>
  element("div", {}, element("h2", {}, shortened(title, 200)), element("dl", { className: "facts" }, ...terms(facts)));

/** @type {(site: Site) => Fact[]} */
function siteFacts(site) {
  return present(
    fact("Kind", site.existing ? "existing site" : "new site"),
    fact("Place", coordinates(site.place)),
    Boolean(site.nearestId) && fact("Nearest customer", site.nearestId),
    fact("Customers", number(site.points)),
    fact("Weight", `${number(site.weight, 6)} (${percent(site.weight / report.totalWeight)})`),
    site.capacity !== undefined && fact("Load", `${number(site.load, 6)} of ${number(site.capacity, 6)}`),
    site.weight > 0 && fact(`Mean ${MEASURE}`, distance(site.cost / site.weight)),
    Boolean(site.farthestId) && fact("Farthest", `${atMost(site.farthest)}, to ${site.farthestId}`),
    site.siteCost > 0 && fact("Site cost", number(site.siteCost, 6)),
  );
}

/** @type {(plan: Plan, customer: number) => Fact[]} */
function customerFacts(plan, customer) {
  const { weight, merged } = report.customers;
  const isServed = plan.siteOf[customer] >= 0;
  const shares = plan.shares.filter(([own]) => own === customer);
  return present(
    merged[customer] > 1 && fact("Shown with", `${number(merged[customer] - 1)} nearby, whose weight is included`),
    fact("Weight", number(weight[customer], 6)),
    ...shares.map(([, from, share, length]) =>
      fact(`${percent(share)} from`, `${plan.sites[from].id}, at ${distance(length)}`),
    ),
    shares.length === 0 &&
      fact("Served from", isServed ? plan.sites[plan.siteOf[customer]].id : "no site can reach it"),
    shares.length === 0 && isServed && fact(`Its ${MEASURE}`, distance(plan.distances[customer])),
  );
}
