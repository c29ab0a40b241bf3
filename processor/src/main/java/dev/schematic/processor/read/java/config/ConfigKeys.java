package dev.schematic.processor.read.java.config;

import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** Boot's relaxed names, in which case, dashes and underscores do not count. */
public final class ConfigKeys {
    private ConfigKeys() {}

    /** Only lower-case letters and digits, with a dot between the parts. An index is a part. */
    public static String canonical(String key) {
        StringBuilder canonical = new StringBuilder(key.length());
        for (int i = 0; i < key.length(); i++) {
            char c = Character.toLowerCase(key.charAt(i));
            if ((c >= 'a' && c <= 'z') || (c >= '0' && c <= '9')) {
                canonical.append(c);
            } else if ((c == '.' || c == '[')
                    && !canonical.isEmpty()
                    && canonical.charAt(canonical.length() - 1) != '.') {
                canonical.append('.');
            }
        }
        return canonical.toString();
    }

    /** The constant that a relaxed name stands for, or null. */
    public static @Nullable String constantFor(String relaxed, Collection<String> constants) {
        String wanted = canonical(relaxed);
        return constants.stream()
                .filter(name -> canonical(name).equals(wanted))
                .findFirst()
                .orElse(null);
    }
}
