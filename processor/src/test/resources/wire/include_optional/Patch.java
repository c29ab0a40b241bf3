// NON_ABSENT leaves an empty Optional out; NON_NULL does not, and writes null for it.
// jackson: 2 3
package include_optional;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

public record Patch(
        @JsonInclude(JsonInclude.Include.NON_ABSENT) Optional<String> name,
        @JsonInclude(JsonInclude.Include.NON_ABSENT) @Nullable Integer age,
        @JsonInclude(JsonInclude.Include.NON_NULL) Optional<String> phone) {}

class Samples {
    static List<Patch> all() {
        return List.of(
                new Patch(Optional.of("Ada"), 36, Optional.of("1")),
                new Patch(Optional.empty(), null, Optional.empty()));
    }
}

/* wrong
set /name null
set /age null
set /phone 1
set /name 1
*/
