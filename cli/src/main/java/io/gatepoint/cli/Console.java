package io.gatepoint.cli;

import java.io.InputStream;
import java.io.PrintWriter;

/**
 * A run's standard streams.
 *
 * @param terminal whether a person is watching standard error
 */
record Console(InputStream in, PrintWriter out, PrintWriter err, boolean terminal) {}
