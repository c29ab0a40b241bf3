// An inner class has the arguments of its outer class, whose type ids Jackson does not know there.
// jackson: 2 3
package generic_inner;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.util.List;

public class Shelf {
    public Rack<String>.Slot named = new Rack<>("a").first;
    public Rack<Integer> counted = new Rack<>(1);
    public Rack<Toy> toys = new Rack<>(new Ball(3));
}

class Rack<T> {
    public Slot first;
    public Label label = new Label();

    Rack(T item) { first = new Slot(item); }

    class Slot {
        public List<T> items;

        Slot(T item) { items = List.of(item); }
    }

    class Label {
        public String text = "rack";
    }
}

@JsonTypeInfo(use = JsonTypeInfo.Id.NAME)
sealed interface Toy {}

record Ball(int size) implements Toy {}

class Samples {
    static List<Shelf> all() {
        return List.of(new Shelf());
    }
}

/* wrong
set /named/items/0 1
set /counted/first/items/0 "1"
*/
