package org.millwright.fit.iso;

import org.millwright.fit.facts.Part;

/** Such as H7 or s6. */
public record ToleranceClass(Part part, Letter letter, int grade) {
    /** IT01 is the grade below IT0. */
    public static final int IT01 = -1;

    public static final int COARSEST = 18;

    /** Whether this is H or h, on which a system of fits is based. */
    public boolean basic() {
        return letter == Letter.H;
    }

    String gradeName() {
        return grade == IT01 ? "01" : String.valueOf(grade);
    }

    @Override
    public String toString() {
        return (part == Part.HOLE ? letter.name() : letter.lowerCase()) + gradeName();
    }
}
