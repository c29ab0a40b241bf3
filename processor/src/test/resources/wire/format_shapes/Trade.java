// A shape on a property changes its JSON type.
// jackson: 2 3
package format_shapes;

import com.fasterxml.jackson.annotation.JsonFormat;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Date;
import java.util.List;

public record Trade(
        @JsonFormat(shape = JsonFormat.Shape.STRING) long id,
        @JsonFormat(shape = JsonFormat.Shape.STRING) BigDecimal price,
        @JsonFormat(shape = JsonFormat.Shape.NUMBER) boolean settled,
        @JsonFormat(shape = JsonFormat.Shape.NUMBER) Instant at,
        @JsonFormat(shape = JsonFormat.Shape.NUMBER) Date booked,
        @JsonFormat(pattern = "dd.MM.yyyy") LocalDate day) {}

class Samples {
    static List<Trade> all() {
        return List.of(
                new Trade(1, new BigDecimal("1.50"), true, Instant.ofEpochSecond(100), new Date(1000), LocalDate.of(2024, 1, 2)));
    }
}

/* wrong
set /id 1
set /price 1.5
set /settled true
set /at "1970-01-01T00:01:40Z"
set /booked "1970-01-01"
set /day 20240102
*/
