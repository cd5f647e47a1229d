package org.millwright.units;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** The limit deviations of a size in µm, which print as a drawing has them: {@code +0.021 / 0}. */
public record Deviations(double upper, double lower) implements Printable {
    public double tolerance() {
        return Exact.snap(upper - lower);
    }

    public SizeRange sizes(double nominal) {
        return new SizeRange(Exact.size(nominal, lower), Exact.size(nominal, upper));
    }

    @Override
    public String in(UnitSystem system) {
        return signed(upper, system) + " / " + signed(lower, system);
    }

    private static String signed(double microns, UnitSystem system) {
        if (microns == 0) {
            return "0";
        }
        BigDecimal amount = Quantity.um(microns).amountIn(Dimension.LENGTH.unit(system));
        int decimals = system == UnitSystem.INCH
                ? 5
                : Math.max(3, amount.stripTrailingZeros().scale());
        return (microns > 0 ? "+" : "")
                + amount.setScale(decimals, RoundingMode.HALF_UP).toPlainString();
    }
}
