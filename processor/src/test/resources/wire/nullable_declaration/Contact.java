// A declaration @Nullable counts on the field as on the getter, and on an array means the array.
// jackson: 2 3
package nullable_declaration;

import jakarta.annotation.Nullable;
import java.util.List;

public class Contact {
    @Nullable private String phone;
    private String fax;
    @Nullable public String[] aliases;
    public String name = "Ada";

    Contact(String phone, String fax, String[] aliases) { this.phone = phone; this.fax = fax; this.aliases = aliases; }
    public String getPhone() { return phone; }
    @Nullable public String getFax() { return fax; }
}

class Samples {
    static List<Contact> all() {
        return List.of(
                new Contact("1", "2", new String[] {"a"}),
                new Contact(null, null, null));
    }
}

/* wrong
set /name null
set /aliases/0 null
drop /phone
drop /fax
set /phone 1
*/
