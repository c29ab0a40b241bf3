// A type name in a property, with subtypes listed in @JsonSubTypes.
// jackson: 2 3
package type_property;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonTypeName;
import java.util.List;

public record Zoo(List<Animal> animals, Dog guard) {}

@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
@JsonSubTypes({@JsonSubTypes.Type(value = Dog.class, name = "dog"), @JsonSubTypes.Type(Cat.class)})
abstract class Animal {
    public String name = "Rex";
}

class Dog extends Animal {
    public boolean trained = true;
}

@JsonTypeName("cat")
class Cat extends Animal {
    public int lives = 9;
}

class Samples {
    static List<Zoo> all() {
        return List.of(new Zoo(List.of(new Dog(), new Cat()), new Dog()));
    }
}

/* wrong
set /animals/0/kind "cat"
set /animals/1/kind "Cat"
drop /animals/0/kind
drop /animals/1/lives
drop /animals/0/name
drop /guard/kind
set /guard/kind "cat"
*/
