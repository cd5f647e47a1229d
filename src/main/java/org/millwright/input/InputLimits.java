package org.millwright.input;

/** The most that a reader accepts, set well above real use. */
public final class InputLimits {
    public static final int CASE_FILE_BYTES = 16 << 20;
    public static final int NESTING = 32;
    public static final int ALIASES = 1_000;
    /** Counted with every alias expanded. */
    public static final int VALUES_IN_A_CASE = 200_000;

    private InputLimits() {}
}
