// On a record, getters count as well as components, and a component keeps its "is".
// jackson: 2 3
package record_methods;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;

public record Member(String first, String last, boolean isAdmin) {
    public static final String TABLE = "members";
    public String getDisplayName() { return first + " " + last; }
    public boolean isComplete() { return !last.isEmpty(); }
    public String initials() { return first.substring(0, 1); }
    @JsonProperty public int nameLength() { return first.length(); }
    public static String getTable() { return TABLE; }
}

class Samples {
    static List<Member> all() {
        return List.of(new Member("Grace", "Hopper", true));
    }
}

/* wrong
rename /isAdmin admin
drop /displayName
drop /nameLength
set /complete "yes"
add /initials "G"
add /table "members"
*/
