package io.gatepoint.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import ch.qos.logback.classic.Level;
import io.gatepoint.api.InvalidInputException;
import io.gatepoint.api.Norm;
import io.gatepoint.api.Point;
import io.gatepoint.api.Problem;
import io.gatepoint.api.ProviderException;
import io.gatepoint.api.Territory;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** A plugin's norm that passes a first trial, and then fails inside other providers. */
class BrokenNormTest {
  @RegisterExtension final CapturedLog log = new CapturedLog();

  /** ℓ2, except on legs longer than 3. */
  private record Fragile(DoubleSupplier onLongLegs) implements Norm {
    @Override
    public double length(double dx, double dy) {
      return Math.hypot(dx, dy) > 3 ? onLongLegs.getAsDouble() : Math.hypot(dx, dy);
    }

    @Override
    public double lengthAndGradient(double dx, double dy, double[] gradient) {
      Norm.lp(2).lengthAndGradient(dx, dy, gradient);
      return length(dx, dy);
    }

    @Override
    public String toString() {
      return "fragile";
    }
  }

  static Stream<Arguments> failures() {
    DoubleSupplier throwing =
        () -> {
          throw new IllegalStateException("off the table");
        };
    DoubleSupplier lacking =
        () -> {
          throw new NoClassDefFoundError("com/example/Table");
        };
    Norm nan = new Fragile(() -> Double.NaN);
    return Stream.of(
        arguments(new Fragile(throwing), "off the table"),
        arguments(new Fragile(lacking).scaled(1.2).turned(10), "com/example/Table"),
        arguments(nan, "fragile"));
  }

  @ParameterizedTest
  @MethodSource("failures")
  void theNormIsNamedAndNoOtherProviderIsBlamed(Norm norm, String words) {
    Gatepoint gatepoint = Gatepoint.create();
    Problem uniform = Problem.of(Providers.PARLAR.demand(), Territory.uniform(norm));
    Problem left = Providers.parlar(norm, Norm.lp(1));
    Problem right = Providers.parlar(Norm.lp(3), norm);

    for (Problem problem : List.of(uniform, left, right)) {
      List<ThrowingCallable> calls =
          List.of(() -> gatepoint.solve(problem), () -> gatepoint.cost(problem, new Point(9, 1)));
      for (ThrowingCallable call : calls) {
        assertThatThrownBy(call)
            .isInstanceOfAny(ProviderException.class, InvalidInputException.class)
            .hasMessageMatching("The norm '?fragile.*")
            .hasMessageContaining(words);
      }
    }
    assertThat(log.atLeast(Level.WARN)).isEmpty();
  }
}
