// Names that are not TypeScript identifiers, or are keywords.
// jackson: 2 3
package property_quoted;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;

public record Resource(@JsonProperty("@id") String id, @JsonProperty("content-type") String type, @JsonProperty("2fa") boolean twoFactor,
        @JsonProperty("first name") String firstName, @JsonProperty("default") int fallback, @JsonProperty("a.b") int dotted, String delete) {}

class Samples {
    static List<Resource> all() {
        return List.of(new Resource("r", "text/plain", true, "Ada", 1, 2, "soft"));
    }
}

/* wrong
rename /@id id
rename /content-type contentType
set /2fa "yes"
drop /first%20name
rename /default fallback
set /a.b null
*/
