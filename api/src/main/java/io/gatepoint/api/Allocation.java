package io.gatepoint.api;

/**
 * A demand point and a site that serves it.
 *
 * @param point the index in the demand
 * @param site the index in the plan's {@linkplain MultiSiteSolution#sites sites}
 * @param share how much of the point the site serves, which is 1 unless the point is split
 * @param distance the length of the trip, before weighting
 */
public record Allocation(int point, int site, double share, double distance) {}
