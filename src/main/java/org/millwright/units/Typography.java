package org.millwright.units;

import java.text.Normalizer;

/** Undoes what word processors and spreadsheets do to typed numbers. */
public final class Typography {
    private Typography() {}

    /** Plain spaces, minus signs, quotes and fractions, with the ends trimmed. */
    public static String plain(String text) {
        StringBuilder plain = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            switch (c) {
                case '\t', '\u00A0', '\u2007', '\u2009', '\u202F', '\u3000' -> plain.append(' ');
                case '\u200B', '\u200E', '\u200F', '\uFEFF' -> {}
                case '−', '–', '—', '‐', '‑' -> plain.append('-');
                case '″', '“', '”' -> plain.append('"');
                case '′', '‘', '’' -> plain.append('\'');
                case '⁄' -> plain.append('/');
                case '℃' -> plain.append("°C");
                case '℉' -> plain.append("°F");
                case '¼', '½', '¾', '⅛', '⅜', '⅝', '⅞' ->
                    plain.append(' ')
                            .append(Normalizer.normalize(String.valueOf(c), Normalizer.Form.NFKC)
                                    .replace('⁄', '/'));
                default -> plain.append(c >= '！' && c <= '～' ? (char) (c - '！' + '!') : c);
            }
        }
        return plain.toString().strip();
    }
}
