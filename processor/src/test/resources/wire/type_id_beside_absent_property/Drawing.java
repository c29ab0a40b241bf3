// Where the class's own property of the id's name is left out, the id is what stands under that name.
// jackson: 2 3
package type_id_beside_absent_property;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.util.List;
import org.jspecify.annotations.Nullable;

public record Drawing(Figure figure) {}

enum Sort { CIRCLE }

@JsonInclude(JsonInclude.Include.NON_NULL)
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "sort")
@JsonSubTypes(@JsonSubTypes.Type(value = Circle.class, name = "circle"))
abstract class Figure {
    public @Nullable Sort sort;
}

class Circle extends Figure {
    public int radius = 2;
}

class Samples {
    static List<Drawing> all() {
        return List.of(new Drawing(new Circle()));
    }
}

/* wrong
drop /figure/sort
set /figure/sort 1
*/
