// Maps keyed by enums (never all of the constants), numbers, UUIDs and dates.
// jackson: 2 3
package map_keys;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.UUID;

public record Stock(Map<Size, Integer> bySize, Map<Long, String> byId, Map<UUID, Boolean> seen, Map<LocalDate, Double> byDay) {}

enum Size { SMALL, @JsonProperty("xl") EXTRA_LARGE }

class Samples {
    static List<Stock> all() {
        return List.of(
                new Stock(Map.of(Size.SMALL, 1), Map.of(5L, "five"), Map.of(new UUID(1, 2), true), Map.of(LocalDate.of(2024, 1, 2), 0.5)),
                new Stock(Map.of(Size.EXTRA_LARGE, 2), Map.of(-1L, "minus"), Map.of(), Map.of()));
    }
}

/* wrong
add /bySize/HUGE 1
#2 rename /bySize/xl EXTRA_LARGE
set /bySize/SMALL "1"
set /byId/5 5
set /byDay/2024-01-02 "0.5"
drop /seen
*/
