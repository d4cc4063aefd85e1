/** What Gatepoint's own modules share: how messages print numbers and text. It is no public API. */
@NullMarked
package io.gatepoint.api.internal;

import org.jspecify.annotations.NullMarked;
