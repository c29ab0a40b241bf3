// A value of an abstract type is always of a subclass, whose further properties are written too.
// jackson: 2 3
package inheritance_abstract_base;

import java.util.List;

public class Zoo {
    public List<Animal> animals = List.of(new Dog(), new Fish());
}

abstract class Animal {
    public String name = "Rex";
}

class Dog extends Animal {
    public int tricks = 2;
}

class Fish extends Animal {}

class Samples {
    static List<Zoo> all() {
        return List.of(new Zoo());
    }
}

/* wrong
drop /animals/0/name
*/
