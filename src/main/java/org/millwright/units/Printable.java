package org.millwright.units;

/** A value that a report writes in its own units. */
public interface Printable {
    String in(UnitSystem system);
}
