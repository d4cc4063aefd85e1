package io.gatepoint.api;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * A territory of polygon zones over a background norm. Routes are shortest: they refract at edges,
 * run along an edge at the cheaper of its two norms, and go round blocked zones.
 */
public final class ZonedTerritory extends Territory {
  private final Norm background;
  private final List<Zone> zones;

  ZonedTerritory(Norm background, List<Zone> zones) {
    this.background = Objects.requireNonNull(background, "background");
    this.zones = Lists.copyOf(zones, "Zone");
  }

  /** Returns the norm outside all zones. */
  public Norm background() {
    return background;
  }

  @Override
  public List<Zone> zones() {
    return zones;
  }

  @Override
  public List<Norm> norms() {
    return Stream.concat(Stream.of(background), zones.stream().flatMap(z -> z.norm().stream()))
        .toList();
  }

  @Override
  public String toString() {
    return zones.size() + (zones.size() == 1 ? " zone over " : " zones over ") + background;
  }
}
