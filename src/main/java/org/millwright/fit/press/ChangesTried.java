package org.millwright.fit.press;

import org.millwright.facts.About;

/** Every single change to the joint has been tried for this subject. */
public record ChangesTried(String subject) implements About {}
