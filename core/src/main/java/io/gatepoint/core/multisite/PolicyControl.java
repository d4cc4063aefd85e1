package io.gatepoint.core.multisite;

import io.gatepoint.api.MultiSiteProgress;
import io.gatepoint.api.spi.SearchControl;
import io.gatepoint.api.spi.Setting;
import io.gatepoint.core.plugins.CallerFailure;
import io.gatepoint.core.plugins.PassThrough;
import io.gatepoint.core.policy.Policy;
import io.gatepoint.core.solve.Budget;
import io.gatepoint.core.territory.Workers;
import java.time.Duration;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.Supplier;

/**
 * What every solver for several sites has from the policy, and its way to the caller's listener.
 */
abstract class PolicyControl implements SearchControl {
  private static final Duration BETWEEN_REPORTS = Duration.ofSeconds(1);

  private final Policy policy;
  private final Workers workers;
  private final Budget budget;
  private final Consumer<MultiSiteProgress> listener;
  private double lastTold = Double.POSITIVE_INFINITY;
  private Duration nextReport;

  PolicyControl(
      Policy policy, Workers workers, Budget budget, Consumer<MultiSiteProgress> listener) {
    this.policy = policy;
    this.workers = workers;
    this.budget = budget;
    this.listener = listener;
    nextReport = budget.elapsed().plus(BETWEEN_REPORTS);
  }

  /** Does the work of a report, unless there has been one within the last second. */
  final void reportIfDue(Runnable report) {
    if (budget.elapsed().compareTo(nextReport) >= 0) {
      forCaller(
          () -> {
            report.run();
            return true;
          });
      nextReport = budget.elapsed().plus(BETWEEN_REPORTS);
    }
  }

  final boolean isNews(double cost) {
    return cost < lastTold;
  }

  final Duration elapsed() {
    return budget.elapsed();
  }

  final void tell(PlanProgress progress) {
    lastTold = progress.cost();
    listener.accept(progress);
  }

  /** What goes wrong in core's own work, or in the caller's listener, is not the solver's fault. */
  static <T> T forCaller(Supplier<T> work) {
    try {
      return work.get();
    } catch (PassThrough onItsWay) {
      throw onItsWay;
    } catch (RuntimeException e) {
      throw new CallerFailure(e);
    }
  }

  @Override
  public final void inParallel(int tasks, double nanos, IntConsumer task) {
    workers.inParallel(tasks, nanos, task);
  }

  @Override
  public final double tolerance() {
    return policy.tolerance();
  }

  @Override
  public final boolean shouldStop() {
    return budget.isSpent();
  }

  @Override
  public final long seed() {
    return policy.seed();
  }

  @Override
  public final double setting(Setting setting) {
    return policy.setting(setting);
  }
}
