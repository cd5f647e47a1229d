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

    /** A cell's text without what cannot be seen at its ends, and with plain spaces inside. */
    public static String trimmed(String text) {
        int from = 0;
        int to = text.length();
        while (from < to && unseen(text.charAt(from))) {
            from++;
        }
        while (from < to && unseen(text.charAt(to - 1))) {
            to--;
        }
        return composed(text.substring(from, to).replace('\u00A0', ' '));
    }

    /** With é and й as one character each, where macOS stores two. */
    public static String composed(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= '\u0300' && text.charAt(i) <= '\u036F') {
                return Normalizer.normalize(text, Normalizer.Form.NFC);
            }
        }
        return text;
    }

    private static boolean unseen(char c) {
        return c <= ' ' || (c >= '\u00A0' && (Character.isSpaceChar(c) || c == '\u200B' || c == '\uFEFF'));
    }
}
