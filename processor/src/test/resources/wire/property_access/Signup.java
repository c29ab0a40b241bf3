// A WRITE_ONLY property is never written; a READ_ONLY one is.
// jackson: 2 3
package property_access;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;

public record Signup(
        @JsonProperty(access = JsonProperty.Access.READ_ONLY) long id,
        @JsonProperty(access = JsonProperty.Access.READ_WRITE) String login,
        @JsonProperty(access = JsonProperty.Access.WRITE_ONLY) String password) {}

class Samples {
    static List<Signup> all() {
        return List.of(new Signup(1, "ada", "hunter2"));
    }
}

/* wrong
add /password "hunter2"
drop /id
drop /login
*/
