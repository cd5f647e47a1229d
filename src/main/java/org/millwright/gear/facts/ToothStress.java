package org.millwright.gear.facts;

/**
 * A stress in the gear that has the smaller margin against it.
 *
 * @param overload above the allowed stress, in percent of it; negative when within
 */
public record ToothStress(
        String subject, String pair, Mode mode, int gear, double stress, double allowed, double overload)
        implements OfPair {}
