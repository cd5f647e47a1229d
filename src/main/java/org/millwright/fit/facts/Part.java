package org.millwright.fit.facts;

/** The outer or the inner member of a fit. */
public enum Part {
    HOLE,
    SHAFT
}
