// Under NON_NULL a nullable property is left out instead of null; a property can opt out.
// jackson: 2 3
package include_non_null;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import org.jspecify.annotations.Nullable;

@JsonInclude(JsonInclude.Include.NON_NULL)
public record Problem(String title, int status, @Nullable String detail, @JsonInclude(JsonInclude.Include.ALWAYS) @Nullable String trace, Cause cause) {}

record Cause(@Nullable String code) {}

class Samples {
    static List<Problem> all() {
        return List.of(
                new Problem("Bad", 400, "d", "t", new Cause("c")),
                new Problem("Bad", 400, null, null, new Cause(null)));
    }
}

/* wrong
set /detail null
drop /title
drop /status
drop /trace
drop /cause/code
*/
