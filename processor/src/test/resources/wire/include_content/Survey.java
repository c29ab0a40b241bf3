// Inclusion for the values of a map, and for a generic property that may be null.
// jackson: 2 3
package include_content;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

public record Survey(@JsonInclude(content = JsonInclude.Include.NON_NULL) Map<String, @Nullable Integer> scores, Reply<@Nullable String> reply) {}

@JsonInclude(JsonInclude.Include.NON_NULL)
record Reply<T extends @Nullable Object>(int status, T data) {}

class Samples {
    static List<Survey> all() {
        return List.of(
                new Survey(Map.of("a", 1), new Reply<>(1, "a")),
                new Survey(java.util.Collections.singletonMap("a", null), new Reply<>(1, null)));
    }
}

/* wrong
set /scores/a null
drop /reply/status
set /reply/data 1
*/
