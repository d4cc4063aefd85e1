package io.gatepoint.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.HelpCommand;
import picocli.CommandLine.IVersionProvider;

/** The entry point of the {@code gatepoint} command. */
public final class Main {
  private static final List<Map.Entry<String, Supplier<Subcommand>>> COMMANDS =
      List.of(
          Map.entry("solve", SolveCommand::new),
          Map.entry("cost", CostCommand::new),
          Map.entry("route", RouteCommand::new),
          Map.entry("compare", CompareCommand::new),
          Map.entry("strategies", StrategiesCommand::new),
          Map.entry("calibrate", CalibrateCommand::new));

  @Command(
      name = "gatepoint",
      versionProvider = Version.class,
      mixinStandardHelpOptions = true,
      description = "Finds where depots should go, and proves how good the plan is.",
      footer = {
        "",
        "Examples:",
        "  gatepoint solve customers.csv --weight pallets --map plan.html",
        "  gatepoint solve customers.csv --existing depots.csv --sites 1-4 --out plan.xlsx",
        "  gatepoint solve customers.csv --roads region.osm.pbf --travel time --sites 3",
        "  gatepoint solve demand.csv --line 0,0,2,1 --left l1 --right l2",
        "  gatepoint calibrate trips.csv --unit mi",
        "",
        "'gatepoint COMMAND --help' lists a command's options."
      })
  private static final class Root {}

  private Main() {}

  /** Runs the command, and exits with 0 for an answer, 2 for wrong input and 1 for the rest. */
  public static void main(String[] args) {
    // Guice's generated classes make JDK 24 and later warn on standard error.
    System.setProperty("guice_bytecode_gen_option", "DISABLED");
    // No option takes a date or a database type, and picocli is slow to load their converters.
    System.setProperty("picocli.converters.excludes", "java\\.(time|sql)\\..*");

    Console console =
        new Console(
            System.in,
            writer(FileDescriptor.out),
            writer(FileDescriptor.err),
            ProgressLine.hasTerminal());
    System.exit(run(console, args));
  }

  private static PrintWriter writer(FileDescriptor stream) {
    return new PrintWriter(
        new BufferedWriter(new OutputStreamWriter(new FileOutputStream(stream), UTF_8)));
  }

  static int run(Console console, String... args) {
    CommandLine root = commandLine(console, args.length == 0 ? "" : args[0]);
    int status;
    if (args.length == 0) {
      root.usage(console.err());
      status = Errors.WRONG_INPUT;
    } else {
      status = root.execute(args);
    }
    if (console.out().checkError() && status == 0) {
      console.err().println("gatepoint: The answer could not be written to standard output.");
      status = Errors.FAILURE;
    }
    console.err().flush();
    return status;
  }

  /** Describing a command to picocli is slow, so a run describes only the one that it names. */
  private static CommandLine commandLine(Console console, String named) {
    CommandLine root = new CommandLine(new Root());
    boolean known = COMMANDS.stream().anyMatch(command -> command.getKey().equals(named));
    for (Map.Entry<String, Supplier<Subcommand>> command : COMMANDS) {
      if (!known || command.getKey().equals(named)) {
        CommandLine described = new CommandLine(command.getValue().get().attach(console));
        root.addSubcommand(command.getKey(), described.setHelpFactory(new OptionGroups()));
      }
    }
    if (!known) {
      root.addSubcommand(new HelpCommand());
    }
    return root.setOut(console.out())
        .setErr(console.err())
        .setExpandAtFiles(false)
        .setUsageHelpWidth(100)
        .setUsageHelpLongOptionsMaxWidth(24)
        .setColorScheme(CommandLine.Help.defaultColorScheme(CommandLine.Help.Ansi.OFF))
        .setParameterExceptionHandler(Errors::usage);
  }

  /** The version, from the jar's manifest. */
  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      String version = Main.class.getPackage().getImplementationVersion();
      return new String[] {"gatepoint " + (version == null ? "(not packaged)" : version)};
    }
  }
}
