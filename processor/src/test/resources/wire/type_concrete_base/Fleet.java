// A concrete base class with an unlisted subclass, several levels deep.
// jackson: 2 3
package type_concrete_base;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.util.List;

public record Fleet(List<Vehicle> all, Truck heavy) {}

@JsonTypeInfo(use = JsonTypeInfo.Id.NAME)
@JsonSubTypes(@JsonSubTypes.Type(value = Truck.class, name = "truck"))
class Vehicle {
    public int wheels = 4;
}

class Truck extends Vehicle {
    public int load = 1;
}

class Tanker extends Truck {
    public String liquid = "milk";
}

class Samples {
    static List<Fleet> all() {
        return List.of(
                new Fleet(List.of(new Vehicle(), new Truck(), new Tanker()), new Tanker()));
    }
}

/* wrong
set /all/0/@type "truck"
drop /all/2/liquid
set /heavy {"@type":"Vehicle","wheels":4}
*/
