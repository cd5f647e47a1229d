package org.millwright.gear.facts;

/** The ways to modernise a pair, least change first. */
public enum Way {
    KEEP,
    NARROW,
    WIDEN,
    TEETH,
    TEETH_AND_WIDTH
}
