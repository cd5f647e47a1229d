package org.millwright.facts;

/** The candidates have been sorted by the keys that rules gave them. {@code best} is the id of the first. */
public record Ranking(String best, int candidates) implements About {
    @Override
    public String subject() {
        return CASE;
    }
}
