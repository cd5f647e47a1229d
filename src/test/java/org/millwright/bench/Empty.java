package org.millwright.bench;

/** The yardstick: a Java program that does nothing. */
public final class Empty {
    private Empty() {}

    public static void main(String[] args) {}
}
