package org.millwright.pump.search;

import java.math.BigDecimal;
import org.millwright.gear.geometry.Toothing;
import org.millwright.pump.rotor.RotorCatalogue;
import org.millwright.pump.rotor.RotorPair;

/**
 * One candidate.
 *
 * @param topped whether the tips differ from those that the rack gives
 */
public record Layout(RotorCatalogue.NamedRack rack, RotorPair pair, boolean topped) {
    /** Teeth, module, pressure angle and shift; then the rack, helix angle and tip diameter where they are not plain. */
    public String id() {
        Toothing toothing = pair.toothing();
        return "z" + pair.teeth() + "-m" + plain(toothing.module()) + "-a" + plain(rack.pressureAngle())
                + "-x" + plain(pair.mesh().gear(0).shift())
                + (rack.tag().isEmpty() ? "" : "-" + rack.tag())
                + (toothing.helical() ? "-h" + plain(Math.toDegrees(toothing.helixAngle())) : "")
                + (topped ? "-d" + plain(pair.tipDiameter()) : "");
    }

    private static String plain(double number) {
        return BigDecimal.valueOf(Math.round(number * 1000), 3)
                .stripTrailingZeros()
                .toPlainString();
    }
}
