package org.millwright.gear.rating;

/** The heat treatment of a gear steel. */
public enum Treatment {
    THROUGH_HARDENED,
    CASE_HARDENED,
    INDUCTION_HARDENED,
    NITRIDED
}
