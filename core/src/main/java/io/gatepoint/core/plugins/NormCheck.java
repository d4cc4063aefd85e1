package io.gatepoint.core.plugins;

import io.gatepoint.api.LpNorm;
import io.gatepoint.api.Norm;
import io.gatepoint.api.Point;
import io.gatepoint.api.ProviderException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Tells when a plugin's norm is the cause of a failure. Every provider calls the norms, so theirs
 * would otherwise be blamed on each provider in turn. Norms cannot be wrapped to catch it, because
 * a plugin's gate finder recognises its own norm by its class.
 */
public final class NormCheck {
  private static final Set<String> NORM_METHODS =
      Set.of("length", "lengthAndGradient", "measure", "scaled", "turned");

  /** The lengths at which a norm is tried after a failure, each in eight directions. */
  private static final double[] SCALES = {1, 1e-9, 1e-6, 1e-3, 10, 1e3, 1e6, 1e9};

  private NormCheck() {}

  /**
   * Tries a norm on the eight unit steps and on zero.
   *
   * @throws ProviderException if it throws, or is plainly no norm
   */
  public static void requireSound(Norm norm, String name) {
    requireSound(norm, name, 1);
  }

  private static void requireSound(Norm norm, String name, double scale) {
    Optional<String> flaw = Optional.empty();
    try {
      for (int i = 0; i < 9 && flaw.isEmpty(); i++) {
        int column = i % 3 - 1;
        int row = i / 3 - 1;
        flaw = flawAt(norm, scale * column, scale * row);
      }
    } catch (Throwable e) {
      throw threw(name, ProviderHandle.blamable(e));
    }
    if (flaw.isPresent()) {
      throw new ProviderException("The norm '" + name + "' " + flaw.get() + ".", null);
    }
  }

  private static Optional<String> flawAt(Norm norm, double dx, double dy) {
    double[] gradient = new double[2];
    double length = norm.lengthAndGradient(dx, dy, gradient);
    double back = norm.length(-dx, -dy);
    boolean sound =
        Double.isFinite(length + gradient[0] + gradient[1])
            && (length > 0) == (dx != 0 || dy != 0)
            && Math.abs(length - back) <= 1e-9 * length;
    return sound
        ? Optional.empty()
        : Optional.of(
            "is no norm: it gives %s the length %s and the gradient %s, and the length %s back"
                .formatted(new Point(dx, dy), length, Arrays.toString(gradient), back));
  }

  /**
   * Returns normally unless one of the norms explains a failure: it threw the exception, or fails a
   * trial now.
   *
   * @throws ProviderException naming that norm
   */
  public static void blame(List<Norm> norms, Throwable failure) {
    List<Norm> plugins = norms.stream().filter(norm -> !(norm instanceof LpNorm)).toList();
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      for (Norm norm : plugins) {
        if (Arrays.stream(cause.getStackTrace()).anyMatch(frame -> isCallOf(norm, frame))) {
          throw threw(norm.unadjusted().toString(), cause);
        }
      }
    }
    if (failure instanceof Fault) {
      for (Norm norm : plugins) {
        Norm plain = norm.unadjusted();
        Arrays.stream(SCALES).forEach(scale -> requireSound(plain, plain.toString(), scale));
      }
    }
  }

  private static boolean isCallOf(Norm norm, StackTraceElement frame) {
    for (Class<?> type = norm.unadjusted().getClass(); type != null; type = type.getSuperclass()) {
      if (type.getName().equals(frame.getClassName())) {
        return NORM_METHODS.contains(frame.getMethodName());
      }
    }
    return false;
  }

  private static ProviderException threw(String name, Throwable thrown) {
    return new ProviderException("The norm '" + name + "' threw " + thrown + ".", thrown);
  }
}
