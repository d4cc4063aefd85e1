package io.gatepoint.cli;

import io.gatepoint.core.Gatepoint;
import io.gatepoint.core.GatepointBuilder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that configure Gatepoint itself. */
final class PolicyOptions {
  @Option(
      names = "--strategy",
      order = 70,
      paramLabel = "NAME",
      description = "auto (default), gate, gdaq, garsq, mfp, gmfp, mwp, bsss, or a plugin's.")
  @Nullable String strategy;

  @Option(
      names = "--config",
      order = 71,
      paramLabel = "FILE",
      description = "A properties file of policy keys.")
  @Nullable Path config;

  @Option(
      names = "--set",
      order = 72,
      paramLabel = "KEY=VALUE",
      description = "One policy key, such as gatepoint.time-limit=10s. Repeats.")
  List<String> settings = new ArrayList<>();

  @Option(
      names = "--plugins",
      order = 73,
      paramLabel = "DIR",
      description = "A directory of plugin jars. Repeats.")
  List<Path> plugins = new ArrayList<>();

  Gatepoint create() {
    GatepointBuilder builder = Gatepoint.builder();
    if (config != null) {
      builder.policyFile(config);
    }
    for (String text : settings) {
      Map.Entry<String, String> setting =
          Values.assignment("--set", text, "KEY=VALUE, as in gatepoint.threads=2");
      builder.set(setting.getKey(), setting.getValue());
    }
    if (strategy != null) {
      builder.strategy(strategy);
    }
    plugins.forEach(builder::pluginDirectory);
    return builder.build();
  }
}
