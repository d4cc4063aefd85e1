/** JMH measurements of the product beside its yardsticks, reported as ratios within one run. */
@NullMarked
package io.gatepoint.benchmarks;

import org.jspecify.annotations.NullMarked;
