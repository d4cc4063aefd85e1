package io.gatepoint.testkit;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.gatepoint.api.Norm;
import io.gatepoint.api.Point;
import io.gatepoint.api.Region;
import io.gatepoint.api.SplitTerritory;
import io.gatepoint.api.spi.GateFinder;
import io.gatepoint.api.spi.Gates;
import io.gatepoint.api.spi.Offer;
import io.gatepoint.api.spi.RegionResult;
import io.gatepoint.api.spi.RegionSolver;
import io.gatepoint.api.spi.Search;
import io.gatepoint.api.spi.Task;
import io.gatepoint.api.spi.Trips;
import java.time.Duration;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

/** Each provider here has one flaw, and the contract's test for that flaw must fail. */
class BrokenProvidersTest {
  private static final GateFinder BRACKET = Contracts.bundled(GateFinder.class, "bracket");
  private static final RegionSolver CUTS = Contracts.bundled(RegionSolver.class, "cutting-planes");

  private static void assertFails(ThrowingCallable test, String words) {
    assertThatThrownBy(test).isInstanceOf(AssertionError.class).hasMessageContaining(words);
  }

  private record FakeNorm(DoubleBinaryOperator length, UnaryOperator<Point> gradient)
      implements Norm {
    @Override
    public double length(double dx, double dy) {
      return length.applyAsDouble(dx, dy);
    }

    @Override
    public double lengthAndGradient(double dx, double dy, double[] out) {
      Point slope = gradient.apply(new Point(dx, dy));
      out[0] = slope.x();
      out[1] = slope.y();
      return length(dx, dy);
    }
  }

  private static NormContract norm(DoubleBinaryOperator length) {
    return Contracts.of(new FakeNorm(length, v -> v));
  }

  @Test
  void functionsThatAreNoNormsFail() {
    assertFails(norm((x, y) -> Math.abs(x))::isPositiveExceptAtZero, "the length of");
    assertFails(norm((x, y) -> x * x + y * y)::isSymmetricAndInProportionAtEveryScale, "3.0 ×");
    assertFails(
        norm((x, y) -> Math.hypot(x, y) + x / 2)::isSymmetricAndInProportionAtEveryScale, "-1.0 ×");
    assertFails(
        norm((x, y) -> Math.pow(Math.sqrt(Math.abs(x)) + Math.sqrt(Math.abs(y)), 2))
            ::obeysTheTriangleInequality,
        "shorter than going straight");
    assertFails(norm(Math::hypot)::printsItsNameForMessagesAndPolicyRules, "not a name");
  }

  @Test
  void aGradientThatIsWrongOnlyAtZeroOrOnAKinkFails() {
    UnaryOperator<Point> dividing =
        v -> new Point(v.x() / Math.hypot(v.x(), v.y()), v.y() / Math.hypot(v.x(), v.y()));
    UnaryOperator<Point> tooSteep =
        v -> new Point(v.x() == 0 ? 2 : Math.signum(v.x()), Math.signum(v.y()));
    NormContract round = Contracts.of(new FakeNorm(Math::hypot, dividing));
    NormContract grid = Contracts.of(new FakeNorm((x, y) -> Math.abs(x) + Math.abs(y), tooSteep));

    assertFails(round::givesASubgradientEvenAtKinksAndAtZero, "NaN");
    assertFails(grid::givesASubgradientEvenAtKinksAndAtZero, "above the norm");
    assertFails(grid::measuresABatchAsItDoesSingleLegs, "above the norm");
  }

  /** The general finder between ℓ1 and itself, with its single or bulk answers spoilt. */
  private record FakeFinder(
      DoubleBinaryOperator spoilGateAtHeight, BiConsumer<Trips, Norm> spoilBatch)
      implements GateFinder {
    @Override
    public String name() {
      return "fake";
    }

    @Override
    public Offer offer(Norm from, Norm to) {
      return to.equals(Norm.lp(1)) ? Offer.proven(1) : Offer.declined("needs l1 above");
    }

    @Override
    public Gates prepare(Norm from, Norm to) {
      Gates right = BRACKET.prepare(from, to);
      return new Gates() {
        @Override
        public double gate(double offset, double depth, double height) {
          return spoilGateAtHeight.applyAsDouble(right.gate(offset, depth, height), height);
        }

        @Override
        public void cross(Trips trips) {
          right.cross(trips);
          spoilBatch.accept(trips, to);
        }
      };
    }
  }

  private static GateFinderContract single(DoubleBinaryOperator spoil) {
    return Contracts.of(new FakeFinder(spoil, (trips, to) -> {}));
  }

  private static GateFinderContract bulk(BiConsumer<Trips, Norm> spoil) {
    return Contracts.of(new FakeFinder((gate, height) -> gate, spoil));
  }

  @Test
  void wrongGatesFail() {
    assertFails(
        single((gate, height) -> gate + 1e-7)::findsTheShortestWayAcross, "through the gate");
    assertFails(single((gate, height) -> gate * height / height)::findsTheShortestWayAcross, "NaN");
    assertFails(single((gate, height) -> gate + 1e-20)::isAsExactAtEveryScale, "another scale");
    assertFails(
        bulk((trips, to) -> trips.length()[3] *= 0.999)::crossesInBulkAsItDoesSingly, "in bulk");
  }

  @Test
  void theLastLegsOwnSubgradientOnAKinkFails() {
    GateFinderContract contract =
        bulk(
            (trips, to) -> {
              double[] gradient = new double[2];
              for (int i = 0; i < trips.size(); i++) {
                to.lengthAndGradient(-trips.gate()[i], trips.height(), gradient);
                trips.gradientX()[i] = gradient[0];
                trips.gradientY()[i] = gradient[1];
              }
            });

    contract.crossesInBulkAsItDoesSingly();
    assertFails(contract::givesTangentsThatLieUnderTheDistanceEvenAtKinks, "the tangent of");
  }

  private record FakeSolver(Offer offer, Function<Search, RegionResult> work)
      implements RegionSolver {
    @Override
    public String name() {
      return "fake";
    }

    @Override
    public Offer offer(Task task) {
      return task.isConvex() && task.region() == Region.LINE
          ? offer
          : Offer.declined("needs a line");
    }

    @Override
    public RegionResult solve(Search search) {
      return work.apply(search);
    }
  }

  private static RegionSolverContract proving(Function<Search, RegionResult> work) {
    return Contracts.of(new FakeSolver(Offer.proven(1), work));
  }

  private static RegionSolverContract guessing(Function<Search, RegionResult> work) {
    return Contracts.of(new FakeSolver(Offer.heuristic(1), work));
  }

  private static void assertAnswerFails(RegionSolverContract contract, String words) {
    assertFails(contract::returnsASiteInItsRegionWithATrueBoundAndAnyProofThatItOffered, words);
  }

  @Test
  void aPoorSiteIsAFaultOnlyWithAnOfferOfProof() {
    Function<Search, RegionResult> lazy = search -> RegionResult.of(search.start(), 0);

    guessing(lazy).returnsASiteInItsRegionWithATrueBoundAndAnyProofThatItOffered();
    assertAnswerFails(proving(lazy), "a proof was offered");
  }

  @Test
  void aSiteOutsideTheRegionOrAFalseBoundFails() {
    assertAnswerFails(
        guessing(search -> RegionResult.of(new Point(1, 2), 0)), "outside the region");
    assertAnswerFails(guessing(search -> RegionResult.of(search.start(), Double.NaN)), "NaN");
    assertAnswerFails(
        proving(
            search -> RegionResult.of(search.start(), CUTS.solve(search).lowerBound() * 1.000001)),
        "above the optimum");
    assertFails(
        guessing(search -> RegionResult.ruledOut(search.cutoff()))
            ::rulesOutARegionOnlyIfItCannotBeatTheCutoff,
        "above the optimum");
  }

  @Test
  void aSolverThatWillNotStopOrHidesThatItStoppedFails() {
    Function<Search, RegionResult> deaf =
        search -> {
          while (true) {
            try {
              search.cost(search.start());
            } catch (RuntimeException ignored) {
              // The flaw under test.
            }
          }
        };
    Function<Search, RegionResult> quiet =
        search -> search.shouldStop() ? RegionResult.of(search.start(), 0) : CUTS.solve(search);

    assertFails(guessing(deaf)::stopsWhenToldToAndSaysSo, "goes on");
    assertFails(proving(quiet)::stopsWhenToldToAndSaysSo, "a proof was offered");
  }

  @Test
  void aSolverThatKeepsStateBetweenSearchesFails() {
    Random shared = new Random(1);

    assertFails(
        guessing(search -> RegionResult.of(search.start(), shared.nextDouble()))
            ::givesEveryThreadTheSameAnswers,
        "answers change");
  }

  @Test
  void aProviderThatDeclinesEverythingDoesNotPassUntested() {
    assertAnswerFails(
        Contracts.of(new FakeSolver(Offer.declined("is shy"), CUTS::solve)), "accepts no task");
  }

  @Test
  void aSolverThatEvaluatesOneSiteForEverFailsAndDoesNotHang() {
    RegionSolver endless =
        new FakeSolver(
            Offer.heuristic(1),
            search -> {
              while (true) {
                search.cost(search.start());
              }
            });
    RegionSolverContract contract =
        new RegionSolverContract() {
          @Override
          protected RegionSolver solver() {
            return endless;
          }

          @Override
          protected Duration timeoutPerProblem() {
            return Duration.ofMillis(100);
          }
        };

    assertAnswerFails(contract, "does not finish");
  }

  /** Claims that its starting point is the best, where the cost is not convex. */
  private record Overconfident(boolean atBarriers) implements RegionSolver {
    @Override
    public String name() {
      return "overconfident";
    }

    @Override
    public Offer offer(Task task) {
      return task.territory() instanceof SplitTerritory split
              && split.isBarrier() == atBarriers
              && task.region().side().isPresent()
              && !task.hasConvexCost()
          ? Offer.heuristic(1)
          : Offer.declined("needs detours");
    }

    @Override
    public RegionResult solve(Search search) {
      return RegionResult.of(search.start(), search.cost(search.start()));
    }
  }

  @Test
  void falseBoundsFailAtBarriersAndUnderShortestRouting() {
    assertAnswerFails(Contracts.of(new Overconfident(true)), "a barrier");
    assertAnswerFails(Contracts.of(new Overconfident(false)), "shortest routing");
  }
}
