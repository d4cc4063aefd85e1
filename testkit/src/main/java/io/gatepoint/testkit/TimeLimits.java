package io.gatepoint.testkit;

import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import java.time.Duration;

/** Makes a provider that never ends fail its test, where it would otherwise hang the build. */
final class TimeLimits {
  /** For a whole test. This also covers loops outside a search, such as in an offer. */
  static final long SECONDS_PER_TEST = 300;

  static final Duration PER_PROBLEM = Duration.ofSeconds(30);

  private TimeLimits() {}

  /** Runs work on another thread, whose interrupt at the limit ends any search that evaluates. */
  static void run(Duration limit, Object problem, Runnable work) {
    assertTimeoutPreemptively(limit, work::run, () -> "The provider does not finish " + problem);
  }
}
