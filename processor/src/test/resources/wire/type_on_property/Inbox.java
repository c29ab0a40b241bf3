// A type id that only one property asks for, on elements and beside a nullable value.
// jackson: 2 3
package type_on_property;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.util.List;
import org.jspecify.annotations.Nullable;

public record Inbox(
        @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind") List<Item> tagged,
        Item plain,
        @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, include = JsonTypeInfo.As.EXTERNAL_PROPERTY, property = "lastKind") @Nullable Item last) {}

sealed interface Item {}

record Note(String text) implements Item {}

record Call(int seconds) implements Item {}

class Samples {
    static List<Inbox> all() {
        return List.of(
                new Inbox(List.of(new Note("a"), new Call(1)), new Note("b"), new Call(2)),
                new Inbox(List.of(), new Call(1), null));
    }
}

/* wrong
drop /tagged/0/kind
add /plain/kind "Note"
set /lastKind "Note"
drop /lastKind
*/
