/**
 * Reads demand, trips and polygons from files as people save them. Start at {@link
 * io.gatepoint.io.files.DemandReader}. A refusal names the command-line option that mends it; each
 * option has a method of like name here.
 */
@NullMarked
package io.gatepoint.io.files;

import org.jspecify.annotations.NullMarked;
