package org.millwright.gear.rating;

/** The edition of ISO 6336. */
public enum Edition {
    ISO_6336_2019,
    ISO_6336_2006
}
