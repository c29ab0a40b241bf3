// Type variables bound through two superclasses.
// jackson: 2 3
package generic_inherited;

import java.util.List;
import java.util.UUID;

public class UserResponse extends ListResponse<User> {}

class ListResponse<E> extends Response<List<E>, UUID> {
    public E first;
}

class Response<D, I> {
    public D data;
    public I requestId;
}

record User(String name) {}

class Samples {
    static List<UserResponse> all() {
        UserResponse response = new UserResponse();
        response.first = new User("Ada");
        response.data = List.of(response.first);
        response.requestId = new UUID(1, 2);
        return List.of(response);
    }
}

/* wrong
set /data {"name":"Ada"}
set /data/0/name 1
set /requestId 12
set /first "Ada"
drop /data
*/
