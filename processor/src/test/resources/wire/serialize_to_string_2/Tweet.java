// Long ids as strings, alone and inside a list.
// jackson: 2
package serialize_to_string_2;

import com.fasterxml.jackson.databind.annotation.JsonSerialize;
import com.fasterxml.jackson.databind.ser.std.ToStringSerializer;
import java.util.List;
import org.jspecify.annotations.Nullable;

public record Tweet(@JsonSerialize(using = ToStringSerializer.class) long id,
        @JsonSerialize(using = ToStringSerializer.class) @Nullable Long replyTo,
        @JsonSerialize(contentUsing = ToStringSerializer.class) List<Long> mentions, long likes) {}

class Samples {
    static List<Tweet> all() {
        return List.of(
                new Tweet(1, 2L, List.of(3L), 4),
                new Tweet(1, null, List.of(), 4));
    }
}

/* wrong
set /id 1
set /replyTo 2
set /mentions/0 3
set /mentions "[3]"
set /likes "4"
*/
