// @JsonProperty on a field, a getter, a setter or a creator parameter names the whole property.
// jackson: 2 3
package property_rename;

import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonGetter;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;

public class Token {
    @JsonProperty("access_token") private String accessToken = "t";
    @JsonProperty private int uses = 1;
    private final String tokenType;
    private long expiresIn = 60;
    @JsonAlias("scopes") public String scope = "read";

    @JsonCreator public Token(@JsonProperty("token_type") String tokenType) { this.tokenType = tokenType; }
    public String getAccessToken() { return accessToken; }
    public String getTokenType() { return tokenType; }
    public long getExpiresIn() { return expiresIn; }
    @JsonProperty("expires_in") public void setExpiresIn(long expiresIn) { this.expiresIn = expiresIn; }
    @JsonGetter("issuer") public String whoIssued() { return "me"; }
}

class Samples {
    static List<Token> all() {
        return List.of(new Token("bearer"));
    }
}

/* wrong
rename /access_token accessToken
rename /token_type tokenType
rename /expires_in expiresIn
rename /scope scopes
drop /uses
drop /issuer
*/
