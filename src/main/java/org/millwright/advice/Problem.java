package org.millwright.advice;

import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One reason that a case could not be read. The place and the dotted key are empty where they do not apply. */
public record Problem(String place, String key, String message) {
    @Override
    public String toString() {
        return Stream.of(place, key, message).filter(part -> !part.isEmpty()).collect(Collectors.joining(": "));
    }
}
