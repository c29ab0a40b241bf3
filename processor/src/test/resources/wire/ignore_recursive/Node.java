// A property trims its own class, so the trimmed type is recursive.
// jackson: 2 3
package ignore_recursive;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

public class Node {
    public String name = "n";
    @JsonIgnoreProperties("children") public @Nullable Node parent;
    @JsonIgnoreProperties("parent") public List<Node> children = new ArrayList<>();

    static Node withChild() {
        Node top = new Node();
        top.children.add(new Node());
        top.children.get(0).parent = top;
        return top;
    }
}

class Samples {
    static List<Node> all() {
        return List.of(
                Node.withChild(),
                Node.withChild().children.get(0));
    }
}

/* wrong
add /children/0/parent null
#2 add /parent/children []
drop /children/0/children
*/
