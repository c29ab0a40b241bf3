// A generated id is a further property, and stands for the object when that comes again.
// jackson: 2 3
package identity_generated;

import com.fasterxml.jackson.annotation.JsonIdentityInfo;
import com.fasterxml.jackson.annotation.ObjectIdGenerators;
import java.util.List;

public record Graph(Vertex first, Vertex again) {}

@JsonIdentityInfo(generator = ObjectIdGenerators.UUIDGenerator.class, property = "ref")
class Vertex {
    public int weight = 1;
}

class Samples {
    static List<Graph> all() {
        Vertex vertex = new Vertex();
        return List.of(new Graph(vertex, vertex));
    }
}

/* wrong
drop /first/ref
set /again 1
*/
