package org.millwright.units;

import java.math.RoundingMode;

/** A nominal diameter in mm, which prints as a drawing has it: {@code Ø26}, or {@code Ø1.375 in}. */
public record Nominal(double size) implements Printable {
    @Override
    public String in(UnitSystem system) {
        Unit unit = Dimension.LENGTH.unit(system);
        String digits = Quantity.plain(Quantity.mm(size).amountIn(unit).setScale(5, RoundingMode.HALF_UP));
        return "Ø" + digits + (unit == Unit.INCH ? " in" : "");
    }
}
