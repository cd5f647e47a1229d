package org.millwright.fit.iso;

/** How the standards rate a fit, from best to least. */
public enum Standing {
    PREFERRED,
    RECOMMENDED,
    /** Based on H or h, but not listed. */
    SYSTEM,
    /** Neither class is H or h. */
    COMBINED
}
