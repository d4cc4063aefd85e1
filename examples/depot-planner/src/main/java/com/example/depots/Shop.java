package com.example.depots;

import io.gatepoint.api.Demand;
import java.util.List;

/** A customer, placed in km east and north of the town hall. */
record Shop(String name, double east, double north, double tripsPerWeek) {
  /** Made-up shops of a made-up town. */
  static final List<Shop> ALL =
      List.of(
          new Shop("Market Hall", 0.5, 1.0, 14),
          new Shop("Station", -2.0, 2.5, 9),
          new Shop("University", 3.0, 4.0, 6),
          new Shop("Old Mill", 6.5, -3.0, 8),
          new Shop("Airfield", 11.0, -6.5, 12),
          new Shop("Lakeside", -1.0, -8.0, 5),
          new Shop("Retail Park", 9.0, 0.5, 11));

  static Demand demand(List<Shop> shops) {
    return Demand.of(
            shops.stream().mapToDouble(Shop::east).toArray(),
            shops.stream().mapToDouble(Shop::north).toArray(),
            shops.stream().mapToDouble(Shop::tripsPerWeek).toArray())
        .withIds(shops.stream().map(Shop::name).toList());
  }
}
