// A converter says by its type what it writes, and raw values can be any JSON.
// jackson: 3
package serialize_converter_3;

import com.fasterxml.jackson.annotation.JsonRawValue;
import java.util.List;
import tools.jackson.databind.annotation.JsonSerialize;

public record Price(@JsonSerialize(converter = ToCents.class) String amount,
        @JsonSerialize(contentConverter = ToCents.class) List<String> history, @JsonRawValue String extra, Code code) {}

class ToCents extends tools.jackson.databind.util.StdConverter<String, Long> {
    @Override public Long convert(String value) { return 1L; }
}

@JsonSerialize(using = tools.jackson.databind.ser.std.ToStringSerializer.class)
record Code(int value) {}

class Samples {
    static List<Price> all() {
        return List.of(
                new Price("1", List.of("2"), "{\"a\":[1]}", new Code(1)));
    }
}

/* wrong
set /amount "1"
set /history/0 "1"
set /code {"value":1}
*/
