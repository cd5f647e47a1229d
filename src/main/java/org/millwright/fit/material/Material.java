package org.millwright.fit.material;

import java.util.List;
import org.millwright.knowledge.Source;

/**
 * The properties that a press fit depends on. Stresses are in MPa.
 *
 * @param strength the yield strength; for a brittle material, half the tensile strength
 * @param expansion in 1e-6/K
 * @param density in kg/m³
 * @param heatingLimit in °C: the most that a hub may be heated to
 * @param source a source key; empty when the case gives the properties
 */
public record Material(
        String name,
        List<String> aliases,
        Family family,
        double modulus,
        double poisson,
        double strength,
        boolean brittle,
        double expansion,
        double density,
        double heatingLimit,
        String source) {
    public boolean typical() {
        return source.equals(Source.TYPICAL);
    }
}
