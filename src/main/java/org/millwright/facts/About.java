package org.millwright.facts;

/** A fact about one subject: a candidate's id, or {@link #CASE}. */
public interface About {
    /** The case itself, which in a check is the design as given. */
    String CASE = "case";

    String subject();
}
