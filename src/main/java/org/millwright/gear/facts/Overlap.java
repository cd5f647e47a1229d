package org.millwright.gear.facts;

/**
 * The axial contact ratio.
 *
 * @param miss its distance from the nearest whole number above zero
 * @param swing of the total length of the contact lines, in percent of the mean
 */
public record Overlap(String subject, String pair, boolean helical, double ratio, double miss, double swing)
        implements OfPair {}
