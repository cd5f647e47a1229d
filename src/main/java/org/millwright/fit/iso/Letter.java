package org.millwright.fit.iso;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** A fundamental deviation, from the loosest to the tightest. */
public enum Letter {
    A,
    B,
    C,
    CD,
    D,
    E,
    EF,
    F,
    FG,
    G,
    H,
    JS,
    J,
    K,
    M,
    N,
    P,
    R,
    S,
    T,
    U,
    V,
    X,
    Y,
    Z,
    ZA,
    ZB,
    ZC;

    private final String lowerCase = name().toLowerCase(Locale.ROOT);

    static Optional<Letter> spelt(String letters) {
        return Arrays.stream(values())
                .filter(letter -> letter.name().equalsIgnoreCase(letters))
                .findFirst();
    }

    public String lowerCase() {
        return lowerCase;
    }
}
