// An object is written in full once, and as its id after that.
// jackson: 2 3
package identity_property;

import com.fasterxml.jackson.annotation.JsonIdentityInfo;
import com.fasterxml.jackson.annotation.JsonIdentityReference;
import com.fasterxml.jackson.annotation.ObjectIdGenerators;
import java.util.List;

public record Board(List<Task> tasks) {}

record Task(User assignee, @JsonIdentityReference(alwaysAsId = true) User reporter) {}

@JsonIdentityInfo(generator = ObjectIdGenerators.PropertyGenerator.class, property = "id")
class User {
    public long id = 7;
    public String name = "Ada";
}

class Samples {
    static List<Board> all() {
        User ada = new User();
        return List.of(new Board(List.of(new Task(ada, ada), new Task(ada, ada))));
    }
}

/* wrong
set /tasks/1/assignee "7"
drop /tasks/0/assignee/name
set /tasks/0/reporter {"id":7,"name":"Ada"}
set /tasks/0/reporter null
*/
