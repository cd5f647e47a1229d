package org.millwright.report;

import org.millwright.document.Resources;

/** Facts about this build. */
public final class Product {
    private Product() {}

    public static String version() {
        return Resources.text("version.txt").strip();
    }
}
