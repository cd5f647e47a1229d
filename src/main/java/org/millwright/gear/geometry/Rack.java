package org.millwright.gear.geometry;

/** A basic rack in the normal section. Heights and the root radius are in modules. */
public record Rack(double pressureAngle, double addendum, double dedendum, double rootRadius) {
    /** ISO 53 profile A, which is also that of GOST 13755. */
    public static final Rack STANDARD = new Rack(Math.toRadians(20), 1, 1.25, 0.38);

    /** How far below the datum line the straight flank ends: h_FfP = h_fP − ρ_fP·(1 − sin α). */
    public double formDedendum() {
        return dedendum - rootRadius * (1 - Math.sin(pressureAngle));
    }

    /** The radius at which the two fillets of a tooth space meet. Negative when the flanks meet above the root. */
    public double largestRootRadius() {
        return (Math.PI / 4 - dedendum * Math.tan(pressureAngle))
                * Math.cos(pressureAngle)
                / (1 - Math.sin(pressureAngle));
    }
}
