// The class's own property of the id's name is only read, as in OpenAPI Generator's models. The id is still written.
// jackson: 2 3
package type_id_ignored_property;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.util.List;

public record Garage(List<Vehicle> vehicles) {}

@JsonIgnoreProperties(value = "sort", allowSetters = true)
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "sort", visible = true)
@JsonSubTypes({@JsonSubTypes.Type(value = Car.class, name = "car"), @JsonSubTypes.Type(value = Bike.class, name = "bike")})
abstract class Vehicle {
    private String sort;

    public String getSort() {
        return sort;
    }

    public void setSort(String sort) {
        this.sort = sort;
    }
}

class Car extends Vehicle {
    public int doors = 4;
}

class Bike extends Vehicle {
    public int gears = 7;
}

class Samples {
    static List<Garage> all() {
        return List.of(new Garage(List.of(new Car(), new Bike())));
    }
}

/* wrong
drop /vehicles/0/sort
set /vehicles/0/sort "bike"
*/
