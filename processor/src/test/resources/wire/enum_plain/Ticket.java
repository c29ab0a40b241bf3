// Constant names, whatever fields and bodies the constants have, unless @JsonProperty renames them.
// jackson: 2 3
package enum_plain;

import com.fasterxml.jackson.annotation.JsonEnumDefaultValue;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

public record Ticket(Status status, Set<Priority> priorities) {}

enum Status { OPEN, @JsonProperty("in-progress") IN_PROGRESS, @JsonEnumDefaultValue UNKNOWN }

enum Priority {
    LOW(1), HIGH(9) { @Override boolean urgent() { return true; } };

    private final int weight;
    Priority(int weight) { this.weight = weight; }
    public int getWeight() { return weight; }
    boolean urgent() { return false; }
}

class Samples {
    static List<Ticket> all() {
        return List.of(
                new Ticket(Status.OPEN, EnumSet.allOf(Priority.class)),
                new Ticket(Status.IN_PROGRESS, Set.of()),
                new Ticket(Status.UNKNOWN, Set.of()));
    }
}

/* wrong
set /status "IN_PROGRESS"
set /status "open"
set /status 0
set /status null
set /priorities/0 "MEDIUM"
set /priorities/0 {"weight":1}
*/
