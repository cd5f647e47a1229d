package org.millwright.units;

/** Text that is not a quantity of the wanted dimension. The message says what to write instead. */
public final class QuantityException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    QuantityException(String message) {
        super(message, null, false, false);
    }

    public String reason() {
        return String.valueOf(getMessage());
    }
}
