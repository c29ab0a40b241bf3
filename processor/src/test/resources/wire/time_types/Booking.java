// The everyday java.time types and Date are strings.
// jackson: 2 3
package time_types;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.Period;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Date;
import java.util.List;

public record Booking(Instant created, LocalDate day, LocalTime at, LocalDateTime local, OffsetDateTime offset, ZonedDateTime zoned,
        Duration length, Period repeat, ZoneId zone, Date legacy) {}

class Samples {
    static List<Booking> all() {
        ZonedDateTime t = ZonedDateTime.of(2024, 5, 6, 7, 8, 9, 0, ZoneId.of("Europe/Oslo"));
        return List.of(
                new Booking(t.toInstant(), t.toLocalDate(), t.toLocalTime(), t.toLocalDateTime(), t.toOffsetDateTime(), t,
                        Duration.ofMinutes(90), Period.ofDays(7), t.getZone(), Date.from(t.toInstant())));
    }
}

/* wrong
set /created 1714972089
set /day [2024,5,6]
set /length 5400
set /zone {"id":"Europe/Oslo"}
set /legacy 1714972089000
set /zoned null
drop /repeat
*/
