/** What the web page, the workbook and the command's summary all say of a plan. Not public API. */
@NullMarked
package io.gatepoint.io.map.internal;

import org.jspecify.annotations.NullMarked;
