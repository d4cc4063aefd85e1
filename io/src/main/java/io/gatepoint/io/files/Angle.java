package io.gatepoint.io.files;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A longitude or a latitude as people write it, as in 40°25'12"N, W 3 42.0 or 3.7W.
 *
 * @param degrees negative to the south and west
 * @param axis the axis that its letter shows, if it has one
 */
record Angle(double degrees, @Nullable Axis axis) {
  private static final int LONGEST = 60;
  private static final String PART = "(\\d{1,3}(?:[.,]\\d+)?)";
  private static final String LETTER = "([NSEW]|(?i:north|south|east|west|[nsew]))?";
  private static final Pattern FORM =
      Pattern.compile(
          LETTER
              + " *([-+−–])? *"
              + PART
              + "(?:(?: *(?:[°º˚:d]|deg) *| +|-)(?:"
              + PART
              + "(?:(?: *['′’‘´:m] *| +|-)(?:"
              + PART
              + " *(?:[\"″”“]|['′’´]{2}|s(?= ?[NSEW]))?)?)?)?)? *"
              + LETTER);

  /**
   * Without signs, as in 402512N and 0034200W: a latitude has two digits of degrees, a longitude
   * three.
   */
  private static final Pattern PACKED =
      Pattern.compile(
          "(\\d\\d(?=.*[NS])|\\d{3}(?=.*[EW]))(\\d\\d(?:\\.\\d+)?)(\\d\\d(?:\\.\\d+)?)?([NSEW])");

  /** Returns the angle that this text spells, or null. A plain number is none. */
  static @Nullable Angle parse(String text) {
    if (text.length() > LONGEST || !Numeral.hasDigit(text)) {
      return null;
    }
    Matcher packed = PACKED.matcher(text);
    Matcher parts =
        FORM.matcher(
            packed.matches() ? packed.replaceFirst("$1 $2 $3$4") : text.replace('\u00a0', ' '));
    if (!parts.matches() || (parts.group(1) != null && parts.group(6) != null)) {
      return null;
    }
    String letter = parts.group(1) == null ? parts.group(6) : parts.group(1);
    // Without a letter or a sign of degrees, 1-2-24 is a date and "40 25" is two numbers.
    boolean isMarked =
        letter != null
            || text.matches(".*[°º˚d].*|[^:]+:[^:]+:[^:]+|\\S+ \\d\\d? \\d\\d?([.,]\\d+)?");
    double size = sum(number(parts.group(3)), number(parts.group(4)), number(parts.group(5)));
    if (!isMarked || !(size <= 360)) {
      return null;
    }
    double signed = parts.group(2) == null || parts.group(2).equals("+") ? size : -size;
    if (letter == null) {
      return new Angle(signed, null);
    }
    Axis axis = Axis.Y.sign(letter) == 0 ? Axis.X : Axis.Y;
    double degrees = axis.towards(letter, signed);
    return Double.isNaN(degrees) ? null : new Angle(degrees, axis);
  }

  private static double number(@Nullable String digits) {
    return digits == null ? 0 : Double.parseDouble(digits.replace(',', '.'));
  }

  /** Adds minutes and seconds to degrees, whose sign they share. Returns NaN if they cannot be. */
  static double sum(double degrees, double minutes, double seconds) {
    boolean inRange = minutes >= 0 && minutes <= 60 && seconds >= 0 && seconds <= 60;
    boolean onlyLastHasFraction =
        (degrees == Math.rint(degrees) || minutes + seconds == 0)
            && (minutes == Math.rint(minutes) || seconds == 0);
    return inRange && onlyLastHasFraction
        ? degrees + Math.copySign(minutes / 60 + seconds / 3600, degrees)
        : Double.NaN;
  }
}
