package org.millwright.units;

import java.util.regex.Pattern;

/** A number that was written with no unit. */
public final class BareNumber {
    private static final Pattern DIGITS = Pattern.compile("[Øø⌀∅]?[-+\\d .,/']*\\d\\.?(?:[eE][-+]?\\d+)?");

    private BareNumber() {}

    public static boolean is(String text) {
        return DIGITS.matcher(Typography.plain(text)).matches();
    }

    /** What to tell a user whose bare figure would be read in µm, and looks meant in mm or inches. */
    public static String tooSmallForMicrons(String digits) {
        return "a bare number here is in µm, and " + digits + " µm is too small to be likely. Write " + digits
                + " mm or " + digits + " in; or " + digits + " µm if it is meant.";
    }

    public static String withUnit(String digits, Unit unit) {
        return Quantity.withUnit(digits.strip(), unit);
    }
}
