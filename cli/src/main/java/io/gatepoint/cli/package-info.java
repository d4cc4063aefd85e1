/** The {@code gatepoint} command: options in, a summary or JSON out. It is not a library. */
@NullMarked
package io.gatepoint.cli;

import org.jspecify.annotations.NullMarked;
