package io.gatepoint.io.map;

import java.util.List;
import java.util.Map;

/**
 * What a web page has beside the answer.
 *
 * @param tiles the address of a street map's tiles, or empty for the default
 */
record PageOptions(
    Backdrop backdrop,
    String tiles,
    String tilesCredit,
    Map<String, String> notes,
    List<String> warnings) {
  static final PageOptions NONE = new PageOptions(Backdrop.empty(), "", "", Map.of(), List.of());
}
