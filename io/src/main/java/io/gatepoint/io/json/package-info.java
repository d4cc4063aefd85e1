/** Answers as the command line's JSON. Start at {@link io.gatepoint.io.json.JsonAnswers}. */
@NullMarked
package io.gatepoint.io.json;

import org.jspecify.annotations.NullMarked;
