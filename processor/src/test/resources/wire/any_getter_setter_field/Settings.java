// A field with both any-annotations is spread. Its plain getter, such as Lombok makes, adds no property.
// jackson: 2 3
package any_getter_setter_field;

import com.fasterxml.jackson.annotation.JsonAnyGetter;
import com.fasterxml.jackson.annotation.JsonAnySetter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

public class Settings {
    public String name = "main";

    @JsonAnyGetter
    @JsonAnySetter
    private final Map<String, String> extra = new HashMap<>(Map.of("theme", "dark"));

    public Map<String, String> getExtra() {
        return extra;
    }
}

class Samples {
    static List<Settings> all() {
        return List.of(new Settings());
    }
}

/* wrong
drop /name
set /theme 1
*/
