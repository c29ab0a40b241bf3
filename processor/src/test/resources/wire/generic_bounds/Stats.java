// Bounded type variables and wildcards.
// jackson: 2 3
package generic_bounds;

import java.util.List;
import java.util.Map;

public record Stats(Range<Integer> ages, List<? extends Number> values, List<? extends Tag> tags, Map<String, ?> extra, Box<?> box) {}

record Range<T extends Comparable<T>>(T min, T max) {}

record Box<T extends Tag>(T item) {}

record Tag(String label) {}

class Samples {
    static List<Stats> all() {
        return List.of(
                new Stats(new Range<>(1, 9), List.of(1, 2.5), List.of(new Tag("t")), Map.of("a", true, "b", List.of(1)), new Box<>(new Tag("b"))));
    }
}

/* wrong
set /ages/min "1"
set /values/0 "1"
set /tags/0/label 1
set /extra 5
drop /box/item
*/
