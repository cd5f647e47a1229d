package org.millwright.reference;

import org.millwright.document.Node;
import org.millwright.document.Resources;
import org.millwright.input.Documents;

/** The runnable cases that are built into the product. */
public final class Examples {
    private Examples() {}

    /** The first case of a file under {@code examples/}. */
    public static Node read(String path) {
        return Documents.cases(Resources.text("examples/" + path), path)
                .findFirst()
                .orElseThrow();
    }
}
