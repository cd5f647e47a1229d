package org.millwright.gear;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.millwright.document.Node;
import org.millwright.knowledge.Knowledge;

/**
 * The cutters that exist, each list in order of preference.
 *
 * @param pressureAngles in degrees
 */
public record Pitches(
        List<Pitch> firstChoice, List<Pitch> secondChoice, List<Pitch> rare, List<Double> pressureAngles) {
    public static final Knowledge.Reader<Pitches> READER = knowledge -> {
        Node file = knowledge.file("gear/pitches.yaml");
        return new Pitches(
                read(file, "first_choice"),
                read(file, "second_choice"),
                read(file, "rare"),
                Arrays.stream(file.get("pressure_angles").numbers()).boxed().toList());
    };

    /** Those that new gears may be given, in one of the two systems. */
    public List<Pitch> standard(boolean diametral) {
        return Stream.concat(firstChoice.stream(), secondChoice.stream())
                .filter(pitch -> pitch.diametral() == diametral)
                .toList();
    }

    private static List<Pitch> read(Node file, String series) {
        return Stream.concat(
                        Arrays.stream(file.get("modules").get(series).numbers())
                                .mapToObj(module -> new Pitch(module, false)),
                        Arrays.stream(file.get("diametral_pitches").get(series).numbers())
                                .mapToObj(Pitch::ofDiametral))
                .toList();
    }
}
