package org.millwright.fit.material;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.millwright.units.Typography;

/** Reduces the many ways to write a material's name to a few keys. */
final class MaterialNames {
    private static final Pattern PREFIX =
            Pattern.compile("^(AISI|SAE|ASTM|UNS|DIN|EN|GOST|ГОСТ|STEEL|STAL|СТАЛЬ)(?![\\p{L}])");
    private static final Pattern PUNCTUATION = Pattern.compile("[\\s.,+-]");
    private static final String CYRILLIC_LOOKALIKES = "АВСЕНКМОРТХ";
    private static final String LATIN_LOOKALIKES = "ABCEHKMOPTX";
    private static final String CYRILLIC = "АБВГДЕЖЗИКЛМНОПРСТУФХЦЧШЮ";
    private static final List<String> LATIN =
            List.of("A B V G D E ZH Z I K L M N O P R S T U F KH TS CH SH YU".split(" ", -1));

    private MaterialNames() {}

    /** The name itself, with letters that look the same made the same, and then its spellings in Latin letters. */
    static List<String> keys(String name) {
        String plain = plain(name);
        StringBuilder spelt = new StringBuilder();
        plain.chars()
                .forEach(c -> spelt.append(
                        CYRILLIC.indexOf(c) < 0 ? String.valueOf((char) c) : LATIN.get(CYRILLIC.indexOf(c))));
        String latin = spelt.toString();
        return Stream.of(
                        key(name),
                        latin,
                        latin.replace("KH", "H").replace("TS", "C"),
                        latin.replace("KH", "X"),
                        latin.replace("KH", "CH"))
                .distinct()
                .toList();
    }

    static String key(String name) {
        StringBuilder key = new StringBuilder();
        plain(name)
                .chars()
                .forEach(c -> key.append(
                        CYRILLIC_LOOKALIKES.indexOf(c) < 0
                                ? (char) c
                                : LATIN_LOOKALIKES.charAt(CYRILLIC_LOOKALIKES.indexOf(c))));
        return key.toString();
    }

    private static String plain(String name) {
        String upper = Typography.plain(name).toUpperCase(Locale.ROOT);
        return PUNCTUATION.matcher(PREFIX.matcher(upper).replaceFirst("")).replaceAll("");
    }
}
