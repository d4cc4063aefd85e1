/** What the packages of this module share. Not exported. */
@NullMarked
package io.gatepoint.io.internal;

import org.jspecify.annotations.NullMarked;
