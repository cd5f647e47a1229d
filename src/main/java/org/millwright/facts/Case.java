package org.millwright.facts;

/**
 * The case in hand.
 *
 * @param advising true in a search, false in a check
 */
public record Case(String kind, String name, boolean advising) implements About {
    @Override
    public String subject() {
        return CASE;
    }
}
