// With EXISTING_PROPERTY Jackson writes no id: the property's value stands. For a class that nothing names, that is not the class's name.
// jackson: 2 3
package type_existing_unnamed;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.util.List;

public record Feed(List<Event> events) {}

@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, include = JsonTypeInfo.As.EXISTING_PROPERTY, property = "type", visible = true)
@JsonSubTypes(@JsonSubTypes.Type(value = Click.class, name = "click"))
class Event {
    private final String type;

    Event(String type) {
        this.type = type;
    }

    public String getType() {
        return type;
    }
}

class Click extends Event {
    public int x = 1;

    Click() {
        super("click");
    }
}

class DoubleClick extends Click {
    public int gap = 80;
}

class Samples {
    static List<Feed> all() {
        return List.of(new Feed(List.of(new Click(), new DoubleClick(), new Event("ping"))));
    }
}

/* wrong
drop /events/0/type
set /events/2/type 1
*/
