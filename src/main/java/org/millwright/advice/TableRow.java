package org.millwright.advice;

import java.util.Map;

/**
 * The row of a table that a case came from.
 *
 * @param number as a spreadsheet shows it
 * @param carried the cells that are no part of the case, such as a part number, by heading
 */
public record TableRow(String file, int number, Map<String, String> carried) {}
