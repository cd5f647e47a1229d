package org.millwright.gear.facts;

import org.millwright.facts.About;

/** A fact about one gear pair of a subject. */
public interface OfPair extends About {
    /** The pair's name in a gearbox; empty where the case is a single pair. */
    String pair();

    /** What a sentence about the pair starts with. */
    default String prefix() {
        return pair().isEmpty() ? "" : pair() + ": ";
    }
}
