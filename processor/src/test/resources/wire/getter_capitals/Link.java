// Jackson 2 and 3 derive different names from getters with odd capitals.
// jackson: 2 3
package getter_capitals;

import java.util.List;

public class Link {
    public String getURL() { return "/a"; }
    public int getHTTPStatus() { return 200; }
    public int getxPos() { return 3; }
    public Boolean isActive() { return true; }
    public int getX() { return 1; }
    public String getUserID() { return "u"; }
}

class Samples {
    static List<Link> all() {
        return List.of(new Link());
    }
}

/* wrong
[2] rename /url URL
[2] rename /url uRL
[2] rename /httpstatus httpStatus
[2] drop /xPos
[3] rename /URL url
[3] rename /HTTPStatus httpstatus
[3] add /xPos 3
rename /active isActive
drop /active
rename /userID userId
*/
