package io.gatepoint.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.gatepoint.api.InvalidInputException;
import io.gatepoint.api.Norm;
import io.gatepoint.api.Problem;
import io.gatepoint.api.Region;
import io.gatepoint.api.Territory;
import io.gatepoint.api.spi.GateFinder;
import io.gatepoint.api.spi.Gates;
import io.gatepoint.api.spi.NamedNorm;
import io.gatepoint.api.spi.Offer;
import io.gatepoint.api.spi.Provider;
import io.gatepoint.api.spi.RouteFinder;
import io.gatepoint.api.spi.Router;
import io.gatepoint.api.spi.Setting;
import io.gatepoint.api.spi.Settings;
import io.gatepoint.api.spi.Strategy;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PluginSettingsTest {
  private static final Setting RATIO = Setting.number("ellipse.ratio", 2, 1, 10);
  private static final Setting ENABLED = Setting.flag("mine.enabled", false);

  /** ℓ2, with y dearer than x by a ratio. */
  private record Ellipse(double ratio) implements NamedNorm, Norm {
    @Override
    public String name() {
      return "ellipse";
    }

    @Override
    public List<Setting> settings() {
      return List.of(RATIO);
    }

    @Override
    public Provider configured(Settings values) {
      return new Ellipse(values.setting(RATIO));
    }

    @Override
    public Norm norm() {
      return this;
    }

    @Override
    public double length(double dx, double dy) {
      return Math.hypot(dx, ratio * dy);
    }

    @Override
    public double lengthAndGradient(double dx, double dy, double[] gradient) {
      double length = length(dx, dy);
      gradient[0] = length == 0 ? 0 : dx / length;
      gradient[1] = length == 0 ? 0 : ratio * ratio * dy / length;
      return length;
    }
  }

  @Test
  void aNormsParameterComesFromItsTextThenThePolicyThenItsDefault() {
    Gatepoint plain = Gatepoint.builder().add(new Ellipse(0)).build();
    Gatepoint steep =
        Gatepoint.builder().add(new Ellipse(0)).set("gatepoint.ellipse.ratio", "5").build();

    assertThat(plain.norm("ellipse").length(0, 1)).isEqualTo(2);
    assertThat(steep.norm("ellipse").length(0, 1)).isEqualTo(5);
    assertThat(steep.norm("Ellipse, factor=2, Ratio = 3").length(0, 1)).isEqualTo(6);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ellipse,ratio=30        | from 1.0 to 10.0
          ellipse,ratio           | from 1.0 to 10.0
          ellipse,ratoi=3         | Did you mean 'ratio'?
          ellipse,ratio=3,ratio=4 | given once
          l2,ratio=3              | Unknown option 'ratio'
          """)
  void aWrongParameterIsRefused(String text, String words) {
    Gatepoint gatepoint = Gatepoint.builder().add(new Ellipse(0)).build();

    assertThatThrownBy(() -> gatepoint.norm(text))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll(text, words);
  }

  /** A provider of three kinds, which declines everything with its setting as the reason. */
  private record Reluctant(boolean enabled) implements GateFinder, Router, Strategy {
    @Override
    public String name() {
      return "mine";
    }

    @Override
    public List<Setting> settings() {
      return List.of(ENABLED);
    }

    @Override
    public Provider configured(Settings values) {
      return new Reluctant(values.isOn(ENABLED));
    }

    @Override
    public Offer offer(Norm from, Norm to) {
      return Offer.declined("has " + enabled);
    }

    @Override
    public Offer offer(Territory territory) {
      return Offer.declined("has " + enabled);
    }

    @Override
    public Optional<String> refusal(Territory territory) {
      return Optional.of("has " + enabled);
    }

    @Override
    public Gates prepare(Norm from, Norm to) {
      throw new AssertionError();
    }

    @Override
    public RouteFinder prepare(Problem problem) {
      throw new AssertionError();
    }

    @Override
    public Map<Region, String> solvers(Territory territory) {
      throw new AssertionError();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"gates", "routes", "strategy"})
  void everyKindOfProviderGetsItsSettingsAndTwoPoliciesCanShareIt(String job) {
    Provider shared = new Reluctant(false);
    Gatepoint on = Gatepoint.builder().add(shared).set(ENABLED.key(), "TRUE").build();
    Gatepoint off = Gatepoint.builder().add(shared).build();
    Problem problem =
        job.equals("routes")
            ? Problem.of(Providers.PARLAR.demand(), Territory.zoned(Norm.lp(2), List.of()))
            : Providers.PARLAR;

    assertThat(Providers.verdict(Providers.choice(on, problem, job), "mine")).isEqualTo("has true");
    assertThat(Providers.verdict(Providers.choice(off, problem, job), "mine"))
        .isEqualTo("has false");
    assertThat(off.policy()).containsEntry(ENABLED.key(), "false");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          gatepoint.prefer.routes        | mine   | no such job
          gatepoint.prefer.gates         | mine   | it has false
          gatepoint.prefer.left.l2/l2    | newton | other norms
          """)
  void aPreferredProviderThatGoesUnusedIsInThePlan(String key, String name, String why) {
    Plan plan =
        Gatepoint.builder().add(new Reluctant(false)).set(key, name).build().plan(Providers.PARLAR);

    assertThat(plan.unusedPreferences()).singleElement().asString().contains(key, name, why);
    assertThat(plan.toString()).contains("goes unused");
  }

  @Test
  void aPreferredProviderThatRunsIsNot() {
    Gatepoint gatepoint = Gatepoint.builder().set("gatepoint.prefer.regions", "newton").build();

    assertThat(gatepoint.plan(Providers.PARLAR).unusedPreferences()).isEmpty();
  }
}
