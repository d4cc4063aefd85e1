/** The run of every named method on the instances of the thesis's tables. */
@NullMarked
package io.gatepoint.benchmarks.tables;

import org.jspecify.annotations.NullMarked;
