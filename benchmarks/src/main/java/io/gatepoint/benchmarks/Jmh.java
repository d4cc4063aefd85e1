package io.gatepoint.benchmarks;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** One measurement of a benchmark's method, in a JVM of its own. */
record Jmh(Map<String, String> parameters, List<String> jvmArguments) {
  private static final String CLASS_PATH = "java.class.path";

  static Jmh of(String pair, int size) {
    return new Jmh(
        Map.of("pair", pair, "size", Integer.toString(size)),
        List.of("-Xms1g", "-Xmx1g", "-XX:+AlwaysPreTouch"));
  }

  Jmh with(String parameter, String value) {
    Map<String, String> changed = new HashMap<>(parameters);
    changed.put(parameter, value);
    return new Jmh(changed, jvmArguments);
  }

  Jmh withVectors() {
    return new Jmh(
        parameters,
        Stream.concat(jvmArguments.stream(), Stream.of("--add-modules=jdk.incubator.vector"))
            .toList());
  }

  /** Returns the median of some warm iterations' mean times, in milliseconds. */
  double millis(String method) {
    // A small solve runs each of its many methods seldom, so the compiler takes longer.
    boolean isSmall = Integer.parseInt(parameters.getOrDefault("size", "0")) <= 1000;
    return isSmall ? millis(method, 9, 7) : millis(method, 4, 3);
  }

  /** The same, for the method in another build's benchmarks jar. */
  double millisIn(String jar, String method) {
    // JMH starts its JVM on the class path that this property names.
    String own = System.setProperty(CLASS_PATH, jar);
    try {
      return millis(method);
    } finally {
      System.setProperty(CLASS_PATH, own);
    }
  }

  /** The same, with fewer iterations for a method whose every call takes seconds. */
  double millis(String method, int warmUps, int iterations) {
    ChainedOptionsBuilder options =
        new OptionsBuilder()
            .include("Benchmark." + method + "$")
            .forks(1)
            .jvmArgs(jvmArguments.toArray(String[]::new))
            .warmupIterations(warmUps)
            .warmupTime(TimeValue.milliseconds(method.equals("plainPass") ? 200 : 1000))
            .measurementIterations(iterations)
            .measurementTime(TimeValue.milliseconds(300))
            .shouldFailOnError(true)
            .verbosity(VerboseMode.SILENT);
    parameters.forEach(options::param);
    try {
      return new Runner(options.build())
          .runSingle()
          .getPrimaryResult()
          .getStatistics()
          .getPercentile(50);
    } catch (RunnerException e) {
      throw new IllegalStateException("The benchmark " + method + " failed on " + parameters, e);
    }
  }
}
