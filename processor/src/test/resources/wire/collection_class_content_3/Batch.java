// contentUsing counts on a collection's class as it does on a property. Jackson 2 does the same.
// jackson: 3
package collection_class_content_3;

import java.util.ArrayList;
import java.util.List;
import tools.jackson.databind.annotation.JsonSerialize;
import tools.jackson.databind.ser.std.ToStringSerializer;

public class Batch {
    public Ids ids = new Ids();

    Batch() {
        ids.add(7L);
    }
}

@JsonSerialize(contentUsing = ToStringSerializer.class)
class Ids extends ArrayList<Long> {}

class Samples {
    static List<Batch> all() {
        return List.of(new Batch());
    }
}

/* wrong
set /ids/0 7
*/
