// The back side of a managed reference is not written.
// jackson: 2 3
package back_reference;

import com.fasterxml.jackson.annotation.JsonBackReference;
import com.fasterxml.jackson.annotation.JsonManagedReference;
import java.util.ArrayList;
import java.util.List;

public class Department {
    public String name = "R&D";
    @JsonManagedReference public List<Worker> staff = new ArrayList<>();
}

class Worker {
    public String name = "Ada";
    @JsonBackReference public Department department;
}

class Samples {
    static List<Department> all() {
        Department department = new Department();
        Worker worker = new Worker();
        worker.department = department;
        department.staff.add(worker);
        return List.of(department);
    }
}

/* wrong
add /staff/0/department {"name":"R&D","staff":[]}
drop /staff
drop /staff/0/name
*/
