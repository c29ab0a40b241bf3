// With DEDUCTION, or with no @JsonTypeInfo at all, no type id is written.
// jackson: 2 3
package sealed_deduction;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.util.List;

public record Login(Credential credential, Outcome outcome) {}

@JsonTypeInfo(use = JsonTypeInfo.Id.DEDUCTION)
@JsonSubTypes({@JsonSubTypes.Type(Pin.class), @JsonSubTypes.Type(Badge.class)})
sealed interface Credential permits Pin, Badge {}

record Pin(int digits) implements Credential {}

record Badge(String serial) implements Credential {}

sealed interface Outcome permits Granted, Denied {}

record Granted(String door) implements Outcome {}

record Denied(int retryAfter) implements Outcome {}

class Samples {
    static List<Login> all() {
        return List.of(
                new Login(new Pin(4), new Granted("front")),
                new Login(new Badge("b"), new Denied(30)));
    }
}

/* wrong
add /credential/@type "Pin"
set /credential {}
set /credential/digits "4"
set /outcome {}
#2 set /outcome/retryAfter "30"
*/
