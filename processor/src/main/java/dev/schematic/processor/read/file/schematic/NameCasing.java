package dev.schematic.processor.read.file.schematic;

import dev.schematic.processor.model.Identifiers;
import java.text.Normalizer;

/** How the names in a file become parts of generated names. */
final class NameCasing {
    private NameCasing() {}

    /** Joins the words, which may leave nothing. Accents are composed, so that one name has one spelling. */
    static String words(String text) {
        return Identifiers.capitalizeWords(Normalizer.normalize(text, Normalizer.Form.NFC));
    }
}
