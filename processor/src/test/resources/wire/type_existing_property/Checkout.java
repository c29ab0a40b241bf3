// The discriminator is a getter that each subtype has anyway.
// jackson: 2 3
package type_existing_property;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.util.List;

public record Checkout(Method method) {}

@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, include = JsonTypeInfo.As.EXISTING_PROPERTY, property = "type", visible = true)
@JsonSubTypes({@JsonSubTypes.Type(value = Card.class, name = "card"), @JsonSubTypes.Type(value = Bank.class, name = "bank")})
interface Method {
    String getType();
}

record Card(String last4) implements Method {
    public String getType() { return "card"; }
}

record Bank(String iban) implements Method {
    public String getType() { return "bank"; }
}

class Samples {
    static List<Checkout> all() {
        return List.of(
                new Checkout(new Card("4242")),
                new Checkout(new Bank("NO93")));
    }
}

/* wrong
set /method/type "cash"
set /method/type "bank"
drop /method/type
#2 drop /method/iban
*/
