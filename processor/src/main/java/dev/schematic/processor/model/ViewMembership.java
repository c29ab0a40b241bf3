package dev.schematic.processor.model;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The views that a property appears in. Linking turns this into declarations, so renderers can pass over it.
 *
 * @param views the views that show it; null where every view does, as with a type id
 */
public record ViewMembership(@Nullable List<View> views) {
    public static final ViewMembership ALWAYS = new ViewMembership(null);

    /**
     * A named selection of properties, which holds for a whole document.
     *
     * @param longName used where the name is taken
     * @param includes the ids of this view and of all that it extends
     */
    public record View(String id, String name, String longName, Set<String> includes) {
        // The id decides the rest.
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof View view && id.equals(view.id);
        }

        @Override
        public int hashCode() {
            return id.hashCode();
        }
    }

    public boolean names(View view) {
        return views != null && views.contains(view);
    }

    public boolean isShownIn(View active) {
        return views == null
                || views.stream().anyMatch(view -> active.includes().contains(view.id()));
    }
}
