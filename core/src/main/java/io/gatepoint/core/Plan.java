package io.gatepoint.core;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What would run for a problem, and why each other provider would not. */
public final class Plan {
  private final List<Choice> choices;

  private final List<String> unusedPreferences;

  Plan(List<Choice> choices, List<String> unusedPreferences) {
    this.unusedPreferences = List.copyOf(unusedPreferences);
    this.choices = List.copyOf(choices);
  }

  /**
   * Returns the choice of strategy, then of any geodesy, gate finder or router, then of each
   * region's solver.
   */
  public List<Choice> choices() {
    return choices;
  }

  /** Returns a sentence for each provider that the policy prefers and that would not run. */
  public List<String> unusedPreferences() {
    return unusedPreferences;
  }

  @Override
  public String toString() {
    return Stream.concat(choices.stream().map(Choice::toString), unusedPreferences.stream())
        .collect(Collectors.joining("\n"));
  }

  /** One job, and the providers that were considered for it. */
  public static final class Choice {
    private final String job;
    private final @Nullable String chosen;
    private final List<Candidate> candidates;

    Choice(String job, @Nullable String chosen, List<Candidate> candidates) {
      this.job = job;
      this.chosen = chosen;
      this.candidates = List.copyOf(candidates);
    }

    /**
     * Returns {@code sites}, {@code strategy}, {@code geodesy}, {@code gates}, {@code routes} or a
     * region's name.
     */
    public String job() {
      return job;
    }

    /** Returns the name of the provider that would do the job, if any can. */
    public Optional<String> chosen() {
      return Optional.ofNullable(chosen);
    }

    /** Returns every provider of the job's kind, the chosen one first. */
    public List<Candidate> candidates() {
      return candidates;
    }

    @Override
    public String toString() {
      return job + ":" + candidates.stream().map(it -> "\n  " + it).collect(Collectors.joining());
    }
  }

  /** One provider's standing for a job. */
  public static final class Candidate {
    private final String name;
    private final boolean valid;
    private final String verdict;

    Candidate(String name, boolean valid, String verdict) {
      this.name = name;
      this.valid = valid;
      this.verdict = verdict;
    }

    /** Returns the provider's name. */
    public String name() {
      return name;
    }

    /** Returns whether it could do the job. */
    public boolean isValid() {
      return valid;
    }

    /** Returns, for people to read, why it was or was not chosen. */
    public String verdict() {
      return verdict;
    }

    @Override
    public String toString() {
      return name + ": " + verdict;
    }
  }
}
