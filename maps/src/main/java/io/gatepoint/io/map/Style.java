package io.gatepoint.io.map;

import io.gatepoint.api.internal.Text;

/** The look of each thing, shared by the map and its legend. */
final class Style {
  static final String DEMAND = "fill='#1f4e79' fill-opacity='.7' stroke='#fff' stroke-width='.6'";
  static final String ROUTE =
      "fill='none' stroke='#44546a' stroke-width='.9' stroke-linejoin='round'";
  static final String ROAD = "fill='none' stroke='#c3cad2' stroke-width='.7'";
  static final String GATE = "fill='#e8830c' stroke='#fff' stroke-width='.5'";
  static final String SITE = "fill='#d1242f' stroke='#fff' stroke-width='1.5'";
  static final String SITE_OUTLINE = "stroke='#000' stroke-width='1.2'";
  static final String LABEL =
      "font-weight='bold' stroke='#fff' stroke-width='3' stroke-linejoin='round' paint-order='stroke'";
  static final String CURRENT = "fill='#fff' stroke='#24292f' stroke-width='2.5'";
  static final String LINE =
      "fill='none' stroke='#57606a' stroke-width='1.5' stroke-dasharray='7 4'";
  static final String BARRIER = "fill='none' stroke='#3d8bd4' stroke-width='5'";
  static final String CROSSING = "fill='#fff' stroke='#e8830c' stroke-width='2.5'";
  static final String BLOCKED = "fill='#9aa1a9' stroke='#57606a' stroke-width='.8'";
  static final String WITHIN =
      "fill='none' stroke='#8250df' stroke-width='1.8' stroke-dasharray='6 3'";
  static final String AVOID = "fill='url(#hatch)' stroke='#cf222e' stroke-width='1'";
  static final String NEAR_BEST_EDGE = "fill='none' stroke='#1a7f37' stroke-width='1.1'";
  static final String FRAME = "fill='none' stroke='#afb8c1'";
  static final String MUTED = "fill='#57606a' font-size='11'";
  static final String HATCH =
      "<pattern id='hatch' width='6' height='6' patternUnits='userSpaceOnUse'"
          + " patternTransform='rotate(45)'><path d='M3 0V6' stroke='#cf222e' stroke-opacity='.45'/>"
          + "</pattern>";

  private static final String[] GROUNDS = {
    "#eef3f8", "#fbeed5", "#ebdff3", "#d5edf0", "#f9dfe0", "#eeefc9", "#dde2f7", "#e9dfd3"
  };

  private Style() {}

  static String fill(String colour) {
    return "fill='" + colour + "'";
  }

  /** Returns the fill for the territory's nth norm. */
  static String ground(int index) {
    int shade = index == 0 ? 0 : 1 + (index - 1) % (GROUNDS.length - 1);
    return "fill='" + GROUNDS[shade] + "' stroke='#8c959f' stroke-width='.6'";
  }

  /** Returns the fill that so many near-best areas make on top of one another. */
  static String nearBest(int depth) {
    String opacity = Text.rounded(1 - Math.pow(0.8, depth), 2);
    return "fill='#2da44e' fill-opacity='" + opacity + "' stroke='#1a7f37' stroke-width='.8'";
  }
}
