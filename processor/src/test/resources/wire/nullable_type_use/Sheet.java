// Where a type-use @Nullable stands decides what can be null.
// jackson: 2 3
package nullable_type_use;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;

@NullMarked
public record Sheet(List<@Nullable String> cells, @Nullable List<String> header, Map<String, @Nullable Integer> widths,
        @Nullable String[] notes, String @Nullable [] footer, Slot<@Nullable Double> total) {}

record Slot<T extends @Nullable Object>(T value) {}

class Samples {
    static List<Sheet> all() {
        return List.of(
                new Sheet(List.of("a"), List.of("h"), Map.of("w", 1), new String[] {"n"}, new String[] {"f"}, new Slot<>(1.5)),
                new Sheet(Arrays.asList("a", null), null, Collections.singletonMap("w", null), new String[] {null}, null, new Slot<>(null)));
    }
}

/* wrong
set /cells null
set /header/0 null
set /widths null
set /notes null
set /footer/0 null
set /total null
drop /header
*/
