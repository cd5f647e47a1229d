package org.millwright.gear.facts;

/** The way a tooth is stressed. */
public enum Mode {
    CONTACT,
    BENDING
}
