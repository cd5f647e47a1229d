package org.millwright.fit;

import java.util.List;
import org.millwright.facts.About;
import org.millwright.fit.iso.FitLists;
import org.millwright.fit.iso.Standing;

/**
 * A standard fit, as the rules that rank fits see it.
 *
 * @param secondChoice whether it is off the basis that the case favours
 * @param grades the hole's and the shaft's, added; more is cheaper
 * @param given whether the case names this fit
 * @param gap how far it stays from the nearer end of the window, in µm
 */
public record Option(
        String subject,
        Standing standing,
        boolean secondChoice,
        String letter,
        int holeGrade,
        int grades,
        boolean given,
        double assembly,
        double service,
        double miss,
        double gap)
        implements About {

    /** A rule has found that this rejected fit passes in size groups. */
    public record Sortable(String subject, int tier, int groups) implements About {}

    /** The lists that name a fit. */
    public record Listed(String subject, List<FitLists.Listing> lists) implements About {}

    /** Printed tables disagree on this class's fundamental deviation, in µm. */
    public record Disputed(String subject, String name, double used, double other) implements About {}
}
