// Every kind of collection is an array, a subclass of one too.
// jackson: 2 3
package collections;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Set;

public record Basket(Set<String> codes, Deque<Integer> steps, Collection<List<Long>> batches, Iterable<String> notes, Lines lines) {}

class Lines extends ArrayList<Line> {
    public int getTotal() { return size(); }
}

record Line(int quantity) {}

class Samples {
    static List<Basket> all() {
        Lines lines = new Lines();
        lines.add(new Line(2));
        return List.of(
                new Basket(Set.of("a"), new ArrayDeque<>(List.of(1)), List.of(List.of(2L)), List.of("n"), lines));
    }
}

/* wrong
set /codes "a"
set /steps/0 "1"
set /batches/0 2
set /notes/0 1
set /lines {"total":1}
drop /lines/0/quantity
*/
