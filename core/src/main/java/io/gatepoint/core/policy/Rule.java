package io.gatepoint.core.policy;

import io.gatepoint.api.InvalidInputException;
import io.gatepoint.api.Norm;
import io.gatepoint.api.Territory;
import io.gatepoint.api.spi.Settings;
import io.gatepoint.core.plugins.ProviderKind;
import io.gatepoint.core.plugins.Registry;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One {@code gatepoint.prefer.JOB[.NORMS]} or {@code gatepoint.forbid.JOB[.NORMS]} key.
 *
 * @param norms the left and right norms' names, or the one norm's; {@code *} is any, and none is
 *     all
 */
public record Rule(
    String key, boolean forbids, Set<Job> jobs, List<String> norms, List<String> providers) {
  private static final Pattern KEY =
      Pattern.compile("gatepoint\\.(prefer|forbid)\\.([^.]*)(?:\\.(.*))?");
  private static final String EVERY_REGION = "regions";
  private static final String ANY_NORM = "*";

  /** The rule that names more norms comes first, and then the one that names fewer jobs. */
  static final Comparator<Rule> MOST_SPECIFIC_FIRST =
      Comparator.comparingLong(
              (Rule rule) -> -rule.norms.stream().filter(n -> !n.equals(ANY_NORM)).count())
          .thenComparingInt(rule -> rule.jobs.size())
          .thenComparing(Rule::key);

  /** Returns the keys of the rules that hold for all norms. */
  static Stream<String> keys() {
    return jobNames().stream()
        .flatMap(job -> Stream.of("gatepoint.prefer." + job, "gatepoint.forbid." + job));
  }

  private static List<String> jobNames() {
    return Stream.concat(Arrays.stream(Job.values()).map(Job::toString), Stream.of(EVERY_REGION))
        .toList();
  }

  static boolean isRule(PolicyEntry value) {
    return KEY.matcher(value.key()).matches();
  }

  /** Reads a rule, or nothing if the key is of another sort. */
  static Optional<Rule> parse(PolicyEntry value, Registry registry, Settings settings) {
    String key = value.key();
    String place = "the key " + Spelling.quoted(key) + value.inSource();
    Matcher parts = KEY.matcher(key);
    if (!parts.matches()) {
      return Optional.empty();
    }
    String job = parts.group(2);
    if (!jobNames().contains(job)) {
      throw Spelling.unknown("job", job, " in " + place, jobNames());
    }
    Set<Job> jobs =
        job.equals(EVERY_REGION)
            ? EnumSet.of(Job.LEFT, Job.RIGHT, Job.LINE, Job.PLANE)
            : EnumSet.of(Job.valueOf(job.toUpperCase(Locale.ROOT)));
    ProviderKind<?> kind = jobs.iterator().next().kind();
    List<String> providers =
        Arrays.stream(value.text().toLowerCase(Locale.ROOT).split(",", -1))
            .map(Spelling::trim)
            .filter(name -> !name.isEmpty())
            .toList();
    for (String name : providers) {
      if (!registry.names(kind).contains(name)) {
        throw Spelling.notLoaded(
            kind.noun(), name, " for " + key + value.inSource(), registry.names(kind), registry);
      }
    }
    List<String> norms =
        parts.group(3) == null
            ? List.of()
            : norms(place, parts.group(3), new NormText(registry, settings));
    if (norms.size() == 1
        && Collections.disjoint(jobs, Set.of(Job.PLANE, Job.ROUTES, Job.SITES, Job.CANDIDATES))) {
      throw needsPair(place);
    }
    return Optional.of(new Rule(key, parts.group(1).equals("forbid"), jobs, norms, providers));
  }

  private static InvalidInputException needsPair(String place) {
    return new InvalidInputException(
        "The norms in " + place + " must be two names, left then right, as in l1/l2 or l1/*.");
  }

  private static List<String> norms(String place, String text, NormText parser) {
    String[] names = text.split("/", -1);
    if (names.length > 2 || text.contains(",")) {
      throw needsPair(place);
    }
    try {
      return Arrays.stream(names)
          .map(n -> n.equals(ANY_NORM) ? n : NormText.nameOf(parser.parse(n)))
          .toList();
    } catch (InvalidInputException e) {
      throw new InvalidInputException("In " + place + ": " + e.getMessage(), e);
    }
  }

  /** Returns whether the rule is about this job and these norms. */
  public boolean appliesTo(Job job, Territory territory) {
    List<Norm> actual = territory.norms();
    return jobs.contains(job)
        && (norms.isEmpty()
            || (norms.size() == actual.size()
                && IntStream.range(0, norms.size())
                    .allMatch(i -> matches(norms.get(i), actual.get(i)))));
  }

  private static boolean matches(String name, Norm norm) {
    return name.equals(ANY_NORM) || name.equals(NormText.nameOf(norm));
  }
}
