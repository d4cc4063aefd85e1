package io.gatepoint.io.map;

import io.gatepoint.api.Point;
import io.gatepoint.api.internal.Text;
import java.util.ArrayList;
import java.util.List;

/** SVG elements at places in pixels. Text is always escaped; styles are this package's own. */
final class Svg {
  private final StringBuilder out = new StringBuilder();

  static String number(double pixels) {
    return Text.number(Math.rint(10 * pixels) / 10);
  }

  static String escape(String text) {
    return Text.printable(text).replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }

  /** Returns path data through these points, without those closer than a gap to the one before. */
  static String trace(List<Point> points, double gap) {
    StringBuilder data = new StringBuilder();
    Point last = points.get(0);
    for (int i = 0; i < points.size(); i++) {
      Point point = points.get(i);
      boolean isEnd = i == 0 || i == points.size() - 1;
      if (isEnd || point.distanceTo(last) >= gap) {
        data.append(i == 0 ? 'M' : 'L')
            .append(number(point.x()))
            .append(' ')
            .append(number(point.y()));
        last = point;
      }
    }
    return data.toString();
  }

  void raw(String markup) {
    out.append(markup).append('\n');
  }

  /** Draws something inside a group with these attributes. */
  void group(String attributes, Runnable content) {
    raw("<g " + attributes + ">");
    content.run();
    raw("</g>");
  }

  void path(String data, String style) {
    path(data, style, "");
  }

  void path(String data, String style, String tooltip) {
    if (!data.isEmpty()) {
      element("path", "d='" + data + "' " + style, tooltip);
    }
  }

  void circle(Point centre, double radius, String style, String tooltip) {
    String place = "cx='" + number(centre.x()) + "' cy='" + number(centre.y());
    element("circle", place + "' r='" + number(radius) + "' " + style, tooltip);
  }

  void rectangle(double x, double y, double width, double height, String style) {
    String size = "width='" + number(width) + "' height='" + number(height) + "' ";
    element("rect", at(x, y) + size + style, "");
  }

  void text(double x, double y, String text, String style) {
    raw("<text " + (at(x, y) + style).strip() + ">" + escape(text) + "</text>");
  }

  void star(Point centre, double radius, String style) {
    List<Point> tips = new ArrayList<>();
    for (int i = 0; i < 10; i++) {
      double reach = i % 2 == 0 ? radius : 0.45 * radius;
      double angle = Math.PI * i / 5;
      tips.add(
          new Point(centre.x() + reach * Math.sin(angle), centre.y() - reach * Math.cos(angle)));
    }
    path(trace(tips, 0) + "Z", style);
  }

  /** Draws a site of a plan: a square for an existing one, and a star for a new one. */
  void site(Point centre, double radius, boolean isExisting, String colour) {
    String style = Style.fill(colour) + " " + Style.SITE_OUTLINE;
    if (isExisting) {
      double half = 0.6 * radius;
      rectangle(centre.x() - half, centre.y() - half, 2 * half, 2 * half, style);
    } else {
      star(centre, radius, style);
    }
  }

  private static String at(double x, double y) {
    return "x='" + number(x) + "' y='" + number(y) + "' ";
  }

  private void element(String name, String attributes, String tooltip) {
    String end =
        tooltip.isEmpty() ? "/>" : "><title>" + escape(tooltip) + "</title></" + name + ">";
    raw("<" + name + " " + attributes.strip() + end);
  }

  @Override
  public String toString() {
    return out.toString();
  }
}
