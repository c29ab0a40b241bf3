// A subclass hides one inherited property and renames another.
// jackson: 2 3
package inheritance_override;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;

public class PublicProfile extends Profile {
    @Override @JsonIgnore public String getEmail() { return super.getEmail(); }
    @Override @JsonProperty("handle") public String getLogin() { return super.getLogin(); }
    public Profile getInvitedBy() { return new Profile(); }
}

class Profile {
    public String getEmail() { return "a@example.com"; }
    public String getLogin() { return "ada"; }
    public int getKarma() { return 3; }
}

class Samples {
    static List<PublicProfile> all() {
        return List.of(new PublicProfile());
    }
}

/* wrong
add /email "a@example.com"
rename /handle login
drop /karma
drop /invitedBy/email
rename /invitedBy/login handle
*/
