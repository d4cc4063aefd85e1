package io.gatepoint.cli;

import java.util.List;
import picocli.CommandLine.Help;
import picocli.CommandLine.IHelpFactory;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Lists a command's options by task. An option's {@code order} says which task it serves. Picocli's
 * own groups would change how options are parsed, and slow every start.
 */
final class OptionGroups implements IHelpFactory {
  private record Task(String heading, int firstOrder, int lastOrder) {}

  private static final List<Task> TASKS =
      List.of(
          new Task("Ask the question", 10, 14),
          new Task("Set limits, or another objective", 15, 19),
          new Task("Keep new sites in or out of areas", 28, 30),
          new Task("Travel on roads, or by your own table", 31, 39),
          new Task("Travel by norms: street grids, open country, rivers and zones", 20, 27),
          new Task("Get the result", 80, 90),
          new Task("Read the files, where their names and content leave a doubt", 40, 69),
          new Task("Steer the search", 70, 79),
          new Task("Get help", 91, 99));

  @Override
  public Help create(CommandSpec command, Help.ColorScheme colours) {
    return new Help(command, colours) {
      @Override
      public String optionList() {
        return render(this);
      }
    };
  }

  private static String render(Help help) {
    StringBuilder text = new StringBuilder();
    for (Task task : TASKS) {
      List<OptionSpec> options =
          help.commandSpec().options().stream()
              .filter(
                  option ->
                      option.order() >= task.firstOrder() && option.order() <= task.lastOrder())
              .toList();
      if (!options.isEmpty()) {
        text.append("%n%s:%n".formatted(task.heading()))
            .append(help.optionListExcludingGroups(options));
      }
    }
    return text.toString();
  }
}
