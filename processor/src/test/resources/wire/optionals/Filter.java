// An empty Optional of any kind is written as null, also inside a list.
// jackson: 2 3
package optionals;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;

public record Filter(Optional<String> text, OptionalInt page, OptionalLong after, OptionalDouble minPrice, Optional<List<String>> tags, List<Optional<Integer>> slots) {}

class Samples {
    static List<Filter> all() {
        return List.of(
                new Filter(Optional.of("a"), OptionalInt.of(1), OptionalLong.of(2), OptionalDouble.of(0.5), Optional.of(List.of("t")), List.of(Optional.of(1))),
                new Filter(Optional.empty(), OptionalInt.empty(), OptionalLong.empty(), OptionalDouble.empty(), Optional.empty(), List.of(Optional.empty())));
    }
}

/* wrong
set /text {"present":true}
set /page "1"
set /tags/0 null
set /slots null
drop /text
drop /after
*/
