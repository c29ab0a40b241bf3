// Enums written as an object and as an ordinal.
// jackson: 2 3
package enum_shapes;

import com.fasterxml.jackson.annotation.JsonFormat;
import java.util.List;

public record Plan(Tier tier, Cycle cycle) {}

@JsonFormat(shape = JsonFormat.Shape.OBJECT)
enum Tier {
    FREE(1), TEAM(25);

    private final int seats;
    Tier(int seats) { this.seats = seats; }
    public int getSeats() { return seats; }
    public String getCode() { return name(); }
}

@JsonFormat(shape = JsonFormat.Shape.NUMBER)
enum Cycle { MONTHLY, YEARLY }

class Samples {
    static List<Plan> all() {
        return List.of(
                new Plan(Tier.FREE, Cycle.MONTHLY),
                new Plan(Tier.TEAM, Cycle.YEARLY));
    }
}

/* wrong
set /tier "FREE"
drop /tier/seats
set /tier/seats "1"
set /cycle "MONTHLY"
*/
