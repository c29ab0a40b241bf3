// An enum that is written as an object has the getters of each constant's body too.
// jackson: 2 3
package enum_object_constant_body;

import com.fasterxml.jackson.annotation.JsonFormat;
import java.util.List;

public record Menu(List<Plan> plans) {}

@JsonFormat(shape = JsonFormat.Shape.OBJECT)
enum Plan {
    FREE,
    TRIAL {
        public int getDays() {
            return 30;
        }
    };

    public String getCode() {
        return name();
    }
}

class Samples {
    static List<Menu> all() {
        return List.of(new Menu(List.of(Plan.values())));
    }
}

/* wrong
drop /plans/0/code
*/
