package dev.schematic.processor.read.file.schematic;

import dev.schematic.processor.model.Identifiers;

/** How the names in a file become parts of generated names. */
final class Spelling {
    private Spelling() {}

    /** Joins the words of ASCII letters and digits and drops all else, as Shapeshifter does. It may leave nothing. */
    static String asciiWords(String text) {
        StringBuilder ascii = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            ascii.append(text.charAt(i) < 0x80 ? text.charAt(i) : ' ');
        }
        return Identifiers.capitalizeWords(ascii.toString());
    }

    /** The same, but a name with no such word keeps the letters of its own script. */
    static String words(String text) {
        String ascii = asciiWords(text);
        return ascii.isEmpty() ? Identifiers.capitalizeWords(text) : ascii;
    }

    /** Whether {@link #words} leaves out a letter, a digit or an accent, and not only what stands between words. */
    static boolean dropsLetters(String text) {
        return countLetters(words(text)) < countLetters(text);
    }

    private static int countLetters(String text) {
        int count = 0;
        for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
            int type = Character.getType(text.codePointAt(i));
            boolean isAccent = type == Character.NON_SPACING_MARK || type == Character.COMBINING_SPACING_MARK;
            if (isAccent || Character.isLetterOrDigit(text.codePointAt(i))) {
                count++;
            }
        }
        return count;
    }
}
