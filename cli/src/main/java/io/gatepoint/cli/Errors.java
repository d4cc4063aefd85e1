package io.gatepoint.cli;

import io.gatepoint.api.InvalidInputException;
import io.gatepoint.api.ProviderException;
import io.gatepoint.api.internal.Text;
import java.io.PrintWriter;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine;
import picocli.CommandLine.OverwrittenOptionException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns a failure into a line or two on standard error, and an exit status. */
final class Errors {
  static final int FAILURE = 1;
  static final int WRONG_INPUT = 2;

  private Errors() {}

  static int report(Throwable failure, PrintWriter err, boolean verbose) {
    err.println("gatepoint: " + Text.printable(describe(failure)));
    if (verbose) {
      failure.printStackTrace(err);
    }
    return failure instanceof InvalidInputException ? WRONG_INPUT : FAILURE;
  }

  private static String describe(Throwable failure) {
    if (failure instanceof InvalidInputException || failure instanceof ProviderException) {
      return String.valueOf(failure.getMessage());
    }
    if (failure instanceof OutOfMemoryError) {
      return "Java ran out of memory. Give it more, as in GATEPOINT_JAVA_OPTS=-Xmx8g.";
    }
    return failure + ". Run again with --verbose to see where.";
  }

  static int usage(ParameterException mistake, String[] args) {
    CommandLine command = mistake.getCommandLine();
    String message = String.valueOf(mistake.getMessage());
    if (mistake instanceof UnmatchedArgumentException unmatched) {
      message = describe(unmatched, command);
    } else if (mistake instanceof OverwrittenOptionException) {
      message = message.replace("option", "Option").replace("should be specified", "may be given");
    }
    command
        .getErr()
        .println("gatepoint: " + Text.printable(message.replaceFirst("(?<![.?])$", ".")));
    command.getErr().println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
    return WRONG_INPUT;
  }

  private static String describe(UnmatchedArgumentException mistake, CommandLine command) {
    String word = mistake.getUnmatched().get(0);
    if (command.getParent() == null) {
      return "'%s' is not a command. Start with one of %s"
          .formatted(word, String.join(", ", command.getSubcommands().keySet()));
    }
    if (!word.startsWith("--")) {
      return ("Unexpected '%s'. Write lists without spaces, as in 0,0,2,1, and put quotes round"
              + " names that have spaces")
          .formatted(word);
    }
    // Picocli suggests by the first letters alone, which misses two that have changed places.
    List<String> jumbled =
        command.getCommandSpec().optionsMap().keySet().stream()
            .filter(option -> Arrays.equals(letters(option), letters(word)))
            .toList();
    List<String> similar = jumbled.isEmpty() ? mistake.getSuggestions() : jumbled;
    return "Unknown option '%s' for %s".formatted(word, command.getCommandName())
        + (similar.isEmpty() ? "" : ". Did you mean " + String.join(" or ", similar) + "?");
  }

  private static int[] letters(String word) {
    return word.toLowerCase(Locale.ROOT).chars().sorted().toArray();
  }
}
