package org.millwright.pump;

import org.millwright.facts.About;

/** Something that the case leaves open, or gives to no purpose. {@code detail} is a message argument. */
public record Caveat(Topic topic, Object detail) implements About {
    /** What the caveat is about. */
    public enum Topic {
        /** The detail is the keys that would complete the check. */
        NOT_CHECKED,
        /** The detail is the key. */
        UNUSED_KEY,
        /** The detail is the prototype's name. */
        SHIFT_ASSUMED,
        /** The detail is the largest root radius that the rack has room for. */
        ROOT_RADIUS_LIMITED,
        /** The detail is the two tip diameters. */
        UNEQUAL_ROTORS,
        /** The engine is air-cooled and its estimate is not; the detail says why. */
        AIR_LINES_UNUSED
    }

    @Override
    public String subject() {
        return CASE;
    }
}
