/**
 * The policy and the choice of providers under it. Its keys, and norms written as text, are checked
 * against the providers found.
 */
@NullMarked
package io.gatepoint.core.policy;

import org.jspecify.annotations.NullMarked;
