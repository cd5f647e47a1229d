package org.millwright.pump.size;

/** Stefanovsky's three pairs of regressions. */
public enum SizeMethod {
    /** The second pair: b·d and b + d. */
    QUADRATIC,
    /** The first pair: √(b·d) and √(b² + d²). */
    BIQUADRATIC,
    /** The third pair: b and d themselves. */
    DIRECT
}
