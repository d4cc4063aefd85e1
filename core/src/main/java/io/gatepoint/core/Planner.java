package io.gatepoint.core;

import io.gatepoint.api.MultiSiteProblem;
import io.gatepoint.api.Problem;
import io.gatepoint.api.Territory;
import io.gatepoint.core.plugins.Faults;
import io.gatepoint.core.plugins.ProviderKind;
import io.gatepoint.core.policy.Job;
import io.gatepoint.core.policy.Policy;
import io.gatepoint.core.policy.Ranking;
import io.gatepoint.core.policy.Rule;
import io.gatepoint.core.policy.Selector;
import io.gatepoint.core.policy.Strategies;
import io.gatepoint.core.prepared.Engine;
import io.gatepoint.core.territory.TerritoryModel;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Puts into words the choices that a solve would make. */
final class Planner {
  private Planner() {}

  static List<String> validStrategies(Engine engine, Problem given) {
    if (given.territory().network().isPresent()) {
      return List.of(Policy.AUTO);
    }
    Problem problem = engine.inPlane(given);
    Faults faults = engine.faults(problem);
    return faults.retrying(
        () -> engine.strategies(problem, model(engine, problem, faults), faults).valid());
  }

  static Plan plan(Engine engine, Problem problem) {
    return problem.territory().network().isPresent()
        ? plan(engine, MultiSiteProblem.of(problem, 1))
        : planOf(engine, problem, choices(engine, problem));
  }

  static Plan plan(Engine engine, MultiSiteProblem problem) {
    Problem base = problem.base();
    Selector selector = engine.selector(base, engine.faults(base));
    List<Plan.Choice> choices = new ArrayList<>();
    if (base.territory().network().isPresent()) {
      return planOf(
          engine, base, List.of(choice(selector.candidateSolvers(problem), "the policy")));
    }
    if (problem.hasFreeSites()) {
      choices.add(choice(selector.allocationSolvers(problem), "the policy"));
    }
    if (!problem.hasFreeSites() || problem.hasCapacities()) {
      choices.add(choice(selector.candidateSolvers(problem), "the policy"));
    }
    if (problem.distances().isEmpty()) {
      // Candidates are only measured, and no region is searched.
      List<String> measuring =
          Stream.of(Job.GEODESY, Job.GATES, Job.ROUTES).map(Job::toString).toList();
      choices(engine, base).stream()
          .filter(choice -> problem.hasFreeSites() || measuring.contains(choice.job()))
          .forEach(choices::add);
    }
    return planOf(engine, base, choices);
  }

  private static Plan planOf(Engine engine, Problem problem, List<Plan.Choice> choices) {
    return new Plan(choices, unusedPreferences(engine.policy(), problem.territory(), choices));
  }

  private static TerritoryModel model(Engine engine, Problem problem, Faults faults) {
    return TerritoryModel.of(problem, engine.selector(problem, faults));
  }

  private static List<Plan.Choice> choices(Engine engine, Problem given) {
    Problem problem = engine.inPlane(given);
    Faults faults = engine.faults(problem);
    List<Plan.Choice> choices = faults.retrying(() -> choices(engine, problem, faults));
    if (Engine.needsGeodesy(given)) {
      choices.add(1, choice(engine.selector(given, faults).geodesies(), "the policy"));
    }
    return choices;
  }

  private static List<Plan.Choice> choices(Engine engine, Problem problem, Faults faults) {
    TerritoryModel model = model(engine, problem, faults);
    Strategies strategies = engine.strategies(problem, model, faults);
    Strategies.SolverChoice solvers = strategies.choice(engine.policy().strategy());
    List<Plan.Choice> choices = new ArrayList<>();
    choices.add(strategyChoice(engine, strategies, solvers.strategy()));
    model.routeProviders().ifPresent(ranking -> choices.add(choice(ranking, "the policy")));
    String asker = solvers.strategy().equals(Policy.AUTO) ? "the policy" : "the strategy";
    solvers.regions().values().forEach(ranking -> choices.add(choice(ranking, asker)));
    return choices;
  }

  private static List<String> unusedPreferences(
      Policy policy, Territory territory, List<Plan.Choice> choices) {
    List<String> sentences = new ArrayList<>();
    for (Rule rule : policy.preferences()) {
      List<Plan.Choice> jobs =
          choices.stream()
              .filter(it -> rule.jobs().stream().anyMatch(job -> job.toString().equals(it.job())))
              .toList();
      for (String name : rule.providers()) {
        if (jobs.stream().noneMatch(job -> job.chosen().equals(Optional.of(name)))) {
          sentences.add(
              "%s asks for '%s', which goes unused: %s."
                  .formatted(rule.key(), name, whyUnused(name, rule, territory, jobs)));
        }
      }
    }
    return sentences;
  }

  private static String whyUnused(
      String name, Rule rule, Territory territory, List<Plan.Choice> jobs) {
    if (jobs.isEmpty()) {
      return "this solve has no such job";
    }
    if (rule.jobs().stream().noneMatch(job -> rule.appliesTo(job, territory))) {
      return "the key is for other norms";
    }
    return jobs.stream()
        .flatMap(job -> job.candidates().stream())
        .filter(candidate -> candidate.name().equals(name))
        .map(candidate -> (candidate.isValid() ? "it is " : "it ") + candidate.verdict())
        .distinct()
        .collect(Collectors.joining("; "));
  }

  private static Plan.Choice strategyChoice(Engine engine, Strategies strategies, String chosen) {
    Set<String> names = new LinkedHashSet<>(List.of(chosen, Policy.AUTO));
    names.addAll(engine.policy().registry().names(ProviderKind.STRATEGY));
    List<Plan.Candidate> candidates = new ArrayList<>();
    for (String name : names) {
      Optional<String> refusal =
          name.equals(Policy.AUTO) ? Optional.empty() : strategies.refusal(name);
      String verdict = name.equals(chosen) ? "chosen by " + Policy.STRATEGY : "valid, if asked for";
      candidates.add(new Plan.Candidate(name, refusal.isEmpty(), refusal.orElse(verdict)));
    }
    return new Plan.Choice("strategy", chosen, candidates);
  }

  private static Plan.Choice choice(Ranking<?> ranking, String asker) {
    Ranking.Entry<?> first = ranking.entries().isEmpty() ? null : ranking.entries().get(0);
    List<Plan.Candidate> candidates = new ArrayList<>();
    for (Ranking.Entry<?> entry : ranking.entries()) {
      String verdict =
          entry
              .offer()
              .refusal()
              .orElseGet(() -> verdict(entry, Objects.requireNonNull(first), asker));
      candidates.add(new Plan.Candidate(entry.handle().name(), entry.isValid(), verdict));
    }
    String chosen = first != null && first.isValid() ? first.handle().name() : null;
    return new Plan.Choice(ranking.job().toString(), chosen, candidates);
  }

  private static String verdict(Ranking.Entry<?> entry, Ranking.Entry<?> best, String asker) {
    String winner = best.handle().name();
    boolean chosen = entry.handle().name().equals(winner);
    if (best.isPreferred()) {
      return chosen
          ? "chosen: " + asker + " asks for it"
          : "valid, but " + asker + " asks for " + winner;
    }
    if (chosen) {
      return entry.offer().proves()
          ? "chosen: the fastest that proves its answer"
          : "chosen: the fastest, though none proves its answer";
    }
    if (best.offer().proves() && !entry.offer().proves()) {
      return "valid, but does not prove its answer";
    }
    double ratio = entry.offer().nanos() / best.offer().nanos();
    if (Double.isInfinite(ratio) || (ratio > 1 && ratio < 1.05)) {
      return "valid, but estimated to take longer";
    }
    return ratio > 1
        ? String.format(Locale.ROOT, "valid, but estimated to take %.1f times as long", ratio)
        : "valid and as fast, but later by name";
  }
}
