// A bean's properties come from its public getters, not from its fields.
// jackson: 2 3
package bean_getters;

import java.util.List;

public class Account {
    private long id = 7;
    private int cents = 1250;
    private String secret = "s";
    private String note = "n";
    public long getId() { return id; }
    public void setId(long id) { this.id = id; }
    public String getCents() { return cents + "c"; }
    public boolean isOverdrawn() { return cents < 0; }
    public void setSecret(String secret) { this.secret = secret; }
    protected String getNote() { return note; }
    public String getLine(int index) { return ""; }
    public boolean hasFunds() { return true; }
}

class Samples {
    static List<Account> all() {
        return List.of(new Account());
    }
}

/* wrong
set /cents 1250
drop /overdrawn
add /secret "s"
add /note "n"
add /line ""
add /funds true
*/
