package io.gatepoint.io.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.gatepoint.api.Demand;
import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.stream.IntStream;

/** Files in memory, and demand in a form that compares by value. */
final class Samples {
  private Samples() {}

  static Source source(byte[] bytes) {
    return Source.of("in.dat", new ByteArrayInputStream(bytes));
  }

  static Source source(String text) {
    return source(text.getBytes(UTF_8));
  }

  static DemandFile read(String text) {
    return DemandReader.create().read(source(text));
  }

  /** Returns each point as "id x y weight". */
  static List<String> rows(DemandFile file) {
    Demand d = file.demand();
    return IntStream.range(0, d.size())
        .mapToObj(i -> d.id(i) + " " + d.x(i) + " " + d.y(i) + " " + d.weight(i))
        .toList();
  }
}
