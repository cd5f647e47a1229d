package org.millwright.fit.iso;

/** The two differ in their lists of fits, and in how they round js. */
public enum Standard {
    ISO,
    GOST
}
