/** Finding providers, calling them by name, and what happens when one fails. */
@NullMarked
package io.gatepoint.core.plugins;

import org.jspecify.annotations.NullMarked;
