package dev.schematic.processor.read.java.settings.file;

import dev.schematic.processor.model.Origin;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Works out the profiles from the documents that hold under all of them. */
final class ActiveProfiles {
    private final ApplicationConfig base;
    private final Set<String> names = new LinkedHashSet<>();
    private @Nullable Origin open;

    /** What is stated takes the place of {@code spring.profiles.active}. */
    ActiveProfiles(ApplicationConfig base, List<String> stated) {
        this.base = base;
        for (int i = base.documents().size() - 1; i >= 0; i--) {
            addAll(base.itemsOf(base.documents().get(i), "spring.profiles.include"));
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

    /** The weakest first. */
    List<String> names() {
        return List.copyOf(names);
    }

    /** The line with a placeholder that has no value, or null. */
    @Nullable
    Origin open() {
        return open;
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
