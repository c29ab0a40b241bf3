// The older spelling of @JsonInclude, which Jackson 2 still obeys.
// jackson: 2
package include_by_serialize_2;

import com.fasterxml.jackson.databind.annotation.JsonSerialize;
import java.util.List;
import org.jspecify.annotations.Nullable;

@SuppressWarnings("deprecation")
@JsonSerialize(include = JsonSerialize.Inclusion.NON_NULL)
public class Profile {
    public String name = "Ada";
    public @Nullable String motto;

    @JsonSerialize(include = JsonSerialize.Inclusion.NON_EMPTY)
    public List<String> tags = List.of();
}

class Samples {
    static List<Profile> all() {
        return List.of(new Profile());
    }
}

/* wrong
add /motto null
drop /name
*/
