package org.millwright.gear.rating;

import java.util.Optional;
import org.millwright.gear.geometry.Gear;
import org.millwright.gear.geometry.Rack;
import org.millwright.gear.geometry.Toothing;

/**
 * The tooth root by ISO 6336-3, method B: the 30° tangent on the virtual spur gear, loaded at the outer point of single
 * contact, for a rack cutter with no protuberance.
 *
 * @param formFactor Y_F, without the 2019 edition's f_ε
 * @param stressCorrection Y_S, valid for a notch parameter of 1 to 8
 * @param notch q_s
 */
public record RootForm(double formFactor, double stressCorrection, double notch) {
    private static final int MOST_ITERATIONS = 100;

    /** Empty for a tooth so deformed that the method finds no critical section or no load point. Lengths are in modules. */
    static Optional<RootForm> of(Gear gear, double virtualContactRatio) {
        Toothing toothing = gear.toothing();
        Rack rack = toothing.rack();
        double tanAngle = toothing.tanPressureAngle();
        double cosAngle = 1 / Math.sqrt(1 + tanAngle * tanAngle);
        double teeth = gear.teeth() / (toothing.cosBaseHelix() * toothing.cosBaseHelix() * toothing.cosHelix());

        double radius = rack.rootRadius();
        double e = Math.PI / 4 - rack.dedendum() * tanAngle - (1 / cosAngle - tanAngle) * radius;
        double g = radius - rack.dedendum() + gear.shift();
        double theta = tangentAngle(2 * g / teeth, 2 / teeth * (Math.PI / 2 - e) - Math.PI / 3);
        double cosTheta = Math.cos(theta);
        double chord = teeth * Math.sin(Math.PI / 3 - theta) + Math.sqrt(3) * (g / cosTheta - radius);
        double fillet = radius + 2 * g * g / (cosTheta * (teeth * cosTheta * cosTheta - 2 * g));

        double base = teeth * cosAngle / 2;
        double tip = (teeth + (gear.tipDiameter() - gear.referenceDiameter()) / toothing.module()) / 2;
        double roll = Math.sqrt(tip * tip - base * base) - Math.PI * cosAngle * Math.max(0, virtualContactRatio - 1);
        // α_Fen = α_en − γ_e, in which the two inverse tangents cancel.
        double loadAngle =
                roll / base - (Math.PI / 2 + 2 * gear.shift() * tanAngle) / teeth - (tanAngle - rack.pressureAngle());
        double cosLoad = Math.cos(loadAngle);
        double arm = base / cosLoad - (teeth * Math.cos(Math.PI / 3 - theta) + g / cosTheta - radius) / 2;
        if (!(roll > 0 && chord > 0 && fillet > 0 && arm > 0 && cosLoad > 0)) {
            return Optional.empty();
        }
        double slenderness = chord / arm;
        double notch = chord / (2 * fillet);
        return Optional.of(new RootForm(
                6 * arm * cosLoad / (chord * chord * cosAngle),
                (1.2 + 0.13 * slenderness) * Math.pow(notch, 1 / (1.21 + 2.3 / slenderness)),
                notch));
    }

    /** The standard's own iteration for θ = slope·tan θ − H. Not a number when it does not settle. */
    private static double tangentAngle(double slope, double h) {
        double theta = Math.PI / 6;
        for (int i = 0; i < MOST_ITERATIONS; i++) {
            double next = slope * Math.tan(theta) - h;
            if (Math.abs(next - theta) < 1e-7) {
                return next;
            }
            theta = next;
        }
        return Double.NaN;
    }
}
