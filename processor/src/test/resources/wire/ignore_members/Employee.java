// @JsonIgnore on any member or in an annotation bundle, @JsonIgnoreProperties on the class, and @JsonIgnoreType.
// jackson: 2 3
package ignore_members;

import com.fasterxml.jackson.annotation.JacksonAnnotationsInside;
import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonIgnoreType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.List;

@JsonIgnoreProperties(value = {"audit"}, ignoreUnknown = true)
public class Employee {
    public String name = "Ada";
    public String audit = "a";
    public Connection connection = new Connection();
    public Stamps stamps = new Stamps();
    @JsonIgnore private int salary = 1;
    @JsonIgnore(false) public int floor = 2;
    @Internal public String badge = "b";
    public int getSalary() { return salary; }
}

@Retention(RetentionPolicy.RUNTIME)
@JacksonAnnotationsInside
@JsonIgnore
@interface Internal {}

@JsonIgnoreType
class Connection {
    public String host = "h";
}

@JsonIgnoreProperties(value = {"createdBy"}, allowGetters = true)
class Stamps {
    public String getCreatedBy() { return "root"; }
}

class Samples {
    static List<Employee> all() {
        return List.of(new Employee());
    }
}

/* wrong
add /audit "a"
add /salary 1
add /badge "b"
add /connection {"host":"h"}
drop /floor
drop /stamps/createdBy
*/
