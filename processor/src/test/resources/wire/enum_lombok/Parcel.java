// Enum values through Lombok constructors, constant bodies, an interface and overloads.
// jackson: 2 3
package enum_lombok;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.List;
import java.util.Map;

public record Parcel(Size size, Speed speed, Zone zone, Map<Size, Integer> counts) {}

interface Coded {
    @JsonValue String getCode();
}

@lombok.Getter
@lombok.RequiredArgsConstructor
enum Size implements Coded {
    SMALL(Zone.PREFIX + "s"), LARGE("l");

    private final String code;
}

enum Speed implements Coded {
    SLOW { @Override public String getCode() { return "slow"; } },
    FAST { @Override public String getCode() { return "x" + ordinal(); } }
}

enum Zone {
    NEAR(1), FAR("far", 2.5);

    static final String PREFIX = "z-";
    @JsonValue private double rate;

    Zone(int rate) { this("", rate * 2); }

    Zone(boolean unused) { this.rate = 0; }

    Zone(String label, double rate) { this.rate = rate; }
}

class Samples {
    static List<Parcel> all() {
        return List.of(
                new Parcel(Size.SMALL, Speed.SLOW, Zone.NEAR, Map.of(Size.LARGE, 1)),
                new Parcel(Size.LARGE, Speed.FAST, Zone.FAR, Map.of()));
    }
}

/* wrong
set /size "s"
set /speed "x0"
set /zone 1
add /counts/SMALL 1
*/
