package dev.schematic.processor.read.java.config;

import dev.schematic.processor.model.Origin;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Works out the profiles from the documents that hold under all of them. */
final class ActiveProfiles {
    private final ApplicationConfig base;

    /** The weakest first. */
    private final Set<String> names = new LinkedHashSet<>();

    /** The line with a placeholder that has no value. */
    private @Nullable Origin open;

    /** What is stated takes the place of {@code spring.profiles.active}. */
    ActiveProfiles(List<ConfigDocument> unconditional, List<String> stated) {
        base = new ApplicationConfig(unconditional, List.of(), null);
        for (int i = unconditional.size() - 1; i >= 0; i--) {
            addAll(base.itemsOf(unconditional.get(i), "spring.profiles.include"));
        }
        if (stated.isEmpty()) {
            addAll(base.itemsOf("spring.profiles.active"));
        } else {
            stated.forEach(this::add);
            open = null;
        }
        if (names.isEmpty()) {
            addAll(base.itemsOf("spring.profiles.default"));
        }
        if (names.isEmpty()) {
            add("default");
        }
    }

    /** The function gives the documents that hold under some profiles. */
    ApplicationConfig configOf(Function<List<String>, List<ConfigDocument>> documents) {
        List<String> profiles = List.copyOf(names);
        return new ApplicationConfig(documents.apply(profiles), profiles, open);
    }

    private void addAll(List<ConfigValue> profiles) {
        for (ConfigValue profile : profiles) {
            if (profile.text() != null) {
                add(profile.text());
            } else {
                open = profile.origin();
            }
        }
    }

    private void add(String profile) {
        if (names.add(profile)) {
            addAll(base.itemsOf("spring.profiles.group." + ConfigKeys.canonical(profile)));
        }
    }
}
