package dev.schematic.processor.read.java.application;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The application's properties and profiles, as its files have them. A key may be spelt in any relaxed way. */
public interface Environment {
    /** Whether a file has the key, even if its value is left to run time. */
    boolean sets(String key);

    /** Null where it is not set, or is left to run time. */
    @Nullable
    String textOf(String key);

    /** The items of a list that are known. */
    List<String> textsOf(String key);

    /** The known entries of a map whose keys are written in brackets, as in {@code key[application/json]}. */
    Map<String, String> entriesOf(String key);

    /** A text with its placeholders filled in; null where one has no value. */
    @Nullable
    String resolve(@Nullable String text);

    /** Whether any of the expressions holds; null where the profiles are chosen at run time. */
    @Nullable
    Boolean matchesProfiles(List<String> expressions);
}
