/** Writes an answer for a spreadsheet, as CSV or as a workbook. */
@NullMarked
package io.gatepoint.io.tables;

import org.jspecify.annotations.NullMarked;
