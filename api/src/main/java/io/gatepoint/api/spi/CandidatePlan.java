package io.gatepoint.api.spi;

import java.util.List;

/**
 * Open sites and who serves whom, numbered as in a {@link CandidateSearch}.
 *
 * @param sites the open sites, existing ones included
 * @param shares under capacities, those of every point that has a load; any other point goes to its
 *     nearest open site
 */
public record CandidatePlan(List<Integer> sites, List<Share> shares) {
  /** A point, a site, and the fraction of the point that the site serves. */
  public record Share(int point, int site, double fraction) {}

  /** Copies the sites. The shares may be many and made on demand, so they are kept as given. */
  public CandidatePlan {
    sites = List.copyOf(sites);
  }
}
