// A sealed root whose subtypes are known from permits alone.
// jackson: 2 3
package sealed_named;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonTypeName;
import java.util.List;

@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
public sealed interface Event {
    @JsonTypeName("created") record Created(long id, String by) implements Event {}

    @JsonTypeName("moved") record Moved(long id, int position) implements Event {}

    record Purged() implements Event {}
}

class Samples {
    static List<Event> all() {
        return List.of(
                new Event.Created(1, "ada"),
                new Event.Moved(1, 2),
                new Event.Purged());
    }
}

/* wrong
set /type "moved"
set /type "Created"
drop /type
#2 drop /position
#3 set /type "Purged"
*/
