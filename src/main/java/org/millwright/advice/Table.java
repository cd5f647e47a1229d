package org.millwright.advice;

import java.util.List;

/** A table of results, such as size groups or pairs, with its cells written in the report's units. */
public record Table(String id, String title, List<String> columns, List<List<String>> rows) {}
