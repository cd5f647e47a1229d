package org.millwright.pump.facts;

import org.millwright.facts.About;

/**
 * The rotor that the engine's displacement suggests. A scatter is one standard deviation.
 *
 * @param module the standard one nearest to the regression's
 * @param volume what unshifted rotors of this size and tooth count move, cm³ a turn
 */
public record SizeEstimate(
        double width,
        double widthScatter,
        boolean widthCorrected,
        double tipDiameter,
        double tipScatter,
        boolean tipCorrected,
        int teeth,
        double module,
        double volume)
        implements About {
    @Override
    public String subject() {
        return CASE;
    }
}
