/**
 * Contract tests for a plugin's {@linkplain io.gatepoint.testkit.NormContract norm}, {@linkplain
 * io.gatepoint.testkit.GateFinderContract gate finder}, {@linkplain
 * io.gatepoint.testkit.RegionSolverContract region solver}, {@linkplain
 * io.gatepoint.testkit.RouterContract router} and {@linkplain io.gatepoint.testkit.StrategyContract
 * strategy}. Extend one in a test class, and JUnit runs its tests on your provider. Expected values
 * come from laws and from a brute-force search that shares no code with Gatepoint's solvers. Later
 * releases may add tests.
 */
@NullMarked
package io.gatepoint.testkit;

import org.jspecify.annotations.NullMarked;
