package org.millwright.fit.iso;

/** How the standards rate a fit. */
public enum Standing {
    PREFERRED(0),
    RECOMMENDED(1),
    /** Based on H or h, but not listed. */
    SYSTEM(2),
    /** Neither class is H or h. */
    COMBINED(3);

    private final int tier;

    Standing(int tier) {
        this.tier = tier;
    }

    /** 0 for the best. */
    public int tier() {
        return tier;
    }
}
