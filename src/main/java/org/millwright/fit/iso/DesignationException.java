package org.millwright.fit.iso;

/** A fit or class that cannot be read, or is not defined at a size. The message says what to write instead. */
public final class DesignationException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    DesignationException(String message) {
        super(message, null, false, false);
    }

    public String reason() {
        return String.valueOf(getMessage());
    }
}
