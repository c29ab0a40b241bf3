package dev.schematic.processor.read.java.config;

import static java.util.Objects.requireNonNullElse;

import dev.schematic.processor.model.Origin;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What the application's files say, under the profiles that are active. A key may be spelt in any relaxed way.
 *
 * @param documents the weakest first
 * @param openProfiles the line that leaves the choice of profiles to run time, or null
 */
public record ApplicationConfig(
        List<ConfigDocument> documents,
        List<String> profiles,
        @Nullable Origin openProfiles) {
    public static final ApplicationConfig EMPTY = new ApplicationConfig(List.of(), List.of("default"), null);

    public @Nullable ConfigValue get(String key) {
        ConfigValue value = written(ConfigKeys.canonical(key));
        return value == null ? null : resolved(value);
    }

    private @Nullable ConfigValue written(String canonicalKey) {
        ConfigValue value = null;
        for (ConfigDocument document : documents) {
            value = document.values().getOrDefault(canonicalKey, value);
        }
        return value;
    }

    /** The same, but null for an empty value too, which Boot binds as nothing. */
    public @Nullable ConfigValue stated(String key) {
        ConfigValue value = get(key);
        return value == null || (value.text() != null && value.text().isBlank()) ? null : value;
    }

    public boolean isOn(String key, boolean byDefault) {
        return requireNonNullElse(ConfigValue.flagOf(textOf(key)), byDefault);
    }

    /** The values below a key, by the canonical rest of theirs. */
    public Map<String, ConfigValue> below(String parent) {
        String prefix = ConfigKeys.canonical(parent) + ".";
        Map<String, ConfigValue> found = new TreeMap<>();
        for (ConfigDocument document : documents) {
            document.values().forEach((key, value) -> {
                if (key.startsWith(prefix)) {
                    found.put(key.substring(prefix.length()), resolved(value));
                }
            });
        }
        return found;
    }

    /** Whether a file has the key, even if its value is left to run time. */
    public boolean sets(String key) {
        return get(key) != null;
    }

    /** Null where it is not set, or is left to run time. */
    public @Nullable String textOf(String key) {
        ConfigValue value = get(key);
        return value == null ? null : value.text();
    }

    /** The items of a list that are known. */
    public List<String> textsOf(String key) {
        return itemsOf(ConfigKeys.canonical(key)).stream()
                .map(ConfigValue::text)
                .filter(Objects::nonNull)
                .toList();
    }

    /** The known entries of a map whose keys are written in brackets, as in {@code key[application/json]}. */
    public Map<String, String> entriesOf(String key) {
        Map<String, String> entries = new TreeMap<>();
        for (ConfigValue value : below(key).values()) {
            if (value.text() != null && value.key().endsWith("]")) {
                entries.put(value.key().replaceAll("^.*\\[|]$", ""), value.text());
            }
        }
        return entries;
    }

    /** A text with its placeholders filled in; null where one has no value. */
    public @Nullable String resolve(@Nullable String text) {
        return new ConfigPlaceholders(this::written).resolve(text);
    }

    /** Whether any of the expressions holds; null where the profiles are chosen at run time. */
    public @Nullable Boolean matchesProfiles(List<String> expressions) {
        return openProfiles != null ? null : ProfileExpression.anyHolds(expressions, profiles);
    }

    /** The items of a list in one document. One that has no value yet stays, without text. */
    List<ConfigValue> itemsOf(ConfigDocument document, String canonicalKey) {
        List<ConfigValue> items = new ArrayList<>();
        for (ConfigValue value : document.itemsOf(canonicalKey)) {
            String text = resolve(value.text());
            if (text == null) {
                items.add(resolved(value));
            }
            for (String item : text == null ? new String[0] : text.split("[,;]", -1)) {
                if (!item.isBlank()) {
                    items.add(new ConfigValue(value.key(), item.strip(), value.origin()));
                }
            }
        }
        return items;
    }

    /** A list is taken whole from the strongest document that has it. */
    public List<ConfigValue> itemsOf(String canonicalKey) {
        for (int i = documents.size() - 1; i >= 0; i--) {
            if (!documents.get(i).itemsOf(canonicalKey).isEmpty()) {
                return itemsOf(documents.get(i), canonicalKey);
            }
        }
        return List.of();
    }

    private ConfigValue resolved(ConfigValue value) {
        return new ConfigValue(value.key(), resolve(value.text()), value.origin());
    }
}
