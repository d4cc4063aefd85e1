/**
 * What Gatepoint's own modules share: how messages print numbers and text, and the range of
 * degrees. It is no public API.
 */
@NullMarked
package io.gatepoint.api.internal;

import org.jspecify.annotations.NullMarked;
