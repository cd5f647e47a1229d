package org.millwright.units;

/** The units a report is written in. Calculations and JSON values are always metric. */
public enum UnitSystem {
    METRIC,
    INCH
}
