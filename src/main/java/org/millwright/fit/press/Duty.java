package org.millwright.fit.press;

/**
 * What a joint must carry, and in what heat.
 *
 * @param torque in N·m
 * @param axialForce in N
 * @param factor the application factor times the safety against slip
 * @param speed in rpm
 */
record Duty(
        double torque,
        double axialForce,
        double factor,
        double speed,
        double assembly,
        double coldest,
        double hottest) {
    boolean loaded() {
        return torque > 0 || axialForce > 0;
    }

    Duty scaled(double share) {
        return new Duty(torque * share, axialForce * share, factor, speed, assembly, coldest, hottest);
    }

    Duty between(double min, double max) {
        return new Duty(torque, axialForce, factor, speed, assembly, min, max);
    }
}
