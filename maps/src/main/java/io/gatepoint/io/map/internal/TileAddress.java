package io.gatepoint.io.map.internal;

import io.gatepoint.api.InvalidInputException;
import io.gatepoint.api.internal.Text;

/** The check of a street map's address. */
public final class TileAddress {
  private TileAddress() {}

  /**
   * Returns the address, if it is one of tiles on the web with no placeholder that Leaflet lacks.
   */
  public static String require(String address) {
    boolean isSound =
        address.matches("(?i)https?://\\S+")
            && address.contains("{z}")
            && address.contains("{x}")
            && (address.contains("{y}") || address.contains("{-y}"))
            && !address.replaceAll("\\{([zxysr]|-y)}", "").contains("{");
    if (!isSound) {
      throw new InvalidInputException(
          "The tile address is %s; give one such as https://tiles.example.com/{z}/{x}/{y}.png, with any key filled in."
              .formatted(Text.quote(address)));
    }
    return address;
  }
}
