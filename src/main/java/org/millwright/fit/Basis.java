package org.millwright.fit;

import org.millwright.fit.facts.Part;
import org.millwright.fit.iso.ClassPair;

/** The system of fits that a search keeps to. */
public enum Basis {
    HOLE,
    SHAFT,
    ANY;

    boolean admits(ClassPair fit) {
        return this == ANY || fit.of(this == HOLE ? Part.HOLE : Part.SHAFT).basic();
    }
}
