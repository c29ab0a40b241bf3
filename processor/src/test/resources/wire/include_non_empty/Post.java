// NON_EMPTY leaves out empty strings and containers, NON_DEFAULT zero and false too.
// jackson: 2 3
package include_non_empty;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

@JsonInclude(JsonInclude.Include.NON_EMPTY)
public record Post(long id, String body, List<String> tags, Map<String, Integer> votes, @Nullable String slug,
        @JsonInclude(JsonInclude.Include.NON_DEFAULT) int likes, @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean pinned) {}

class Samples {
    static List<Post> all() {
        return List.of(
                new Post(1, "b", List.of("t"), Map.of("up", 1), "s", 2, true),
                new Post(0, "", List.of(), Map.of(), null, 0, false));
    }
}

/* wrong
drop /id
set /slug null
set /tags null
set /likes "2"
set /body 1
*/
