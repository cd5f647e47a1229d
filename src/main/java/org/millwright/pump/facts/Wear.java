package org.millwright.pump.facts;

import org.jspecify.annotations.Nullable;
import org.millwright.facts.About;

/** A clearance by its key in the case, in µm. The measurement or the limit may be missing, but not both. */
public record Wear(
        String key, @Nullable Double measured, @Nullable Double limit) implements About {
    @Override
    public String subject() {
        return CASE;
    }
}
