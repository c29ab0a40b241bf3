// A generic tree and a self-bounded base class.
// jackson: 2 3
package generic_recursive;

import java.util.ArrayList;
import java.util.List;

public record Catalog(Tree<String> labels, Category top) {}

record Tree<T>(T value, List<Tree<T>> children) {}

abstract class Branch<S extends Branch<S>> {
    public List<S> children = new ArrayList<>();
}

class Category extends Branch<Category> {
    public int rank = 1;
}

class Samples {
    static List<Catalog> all() {
        Category top = new Category();
        top.children.add(new Category());
        return List.of(new Catalog(new Tree<>("a", List.of(new Tree<>("b", List.of()))), top));
    }
}

/* wrong
set /labels/children/0/value 1
drop /labels/children/0/children
drop /top/children/0/rank
set /top/children/0/rank "1"
*/
