package org.millwright.gear.facts;

/**
 * How a candidate differs from the pair as built. All figures but the width are percentages.
 *
 * @param ratioChange signed
 * @param widthChange signed
 * @param stressRise the largest rise in any stress that cannot be set against an allowed one
 * @param marginLost the rise in the highest share of an allowed stress
 */
public record Change(
        String subject,
        String pair,
        Way way,
        boolean sameModule,
        double ratioChange,
        double ratioLimit,
        double widthChange,
        double stressRise,
        double marginLost)
        implements OfPair {
    public double ratioMiss() {
        return Math.abs(ratioChange);
    }

    public double widthMiss() {
        return Math.abs(widthChange);
    }
}
