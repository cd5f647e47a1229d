package org.millwright.advice;

/** How much a finding weighs, from most to least. */
public enum Severity {
    FAIL,
    WARN,
    INFO
}
