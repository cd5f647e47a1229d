package org.millwright.fit;

import java.util.List;
import org.millwright.job.Domain;

/** The fit kinds. */
public final class FitDomain {
    public static final Domain DOMAIN = new Domain("fit", List.of());

    private FitDomain() {}
}
