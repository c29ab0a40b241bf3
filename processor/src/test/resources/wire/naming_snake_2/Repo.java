// Snake case applies to one class only and yields to @JsonProperty. Jackson 3 ignores this Jackson 2 annotation.
// jackson: 2 3
package naming_snake_2;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.annotation.JsonNaming;
import java.util.List;

@JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
public record Repo(String fullName, String htmlURL, int stars30Days, @JsonProperty("isFork") boolean fork, Owner repoOwner) {}

record Owner(String avatarUrl) {}

class Samples {
    static List<Repo> all() {
        return List.of(new Repo("a/b", "/a/b", 3, false, new Owner("/a.png")));
    }
}

/* wrong
[2] rename /full_name fullName
[2] rename /html_url html_u_r_l
[2] rename /stars30_days stars_30_days
[2] rename /repo_owner/avatarUrl avatar_url
[3] rename /fullName full_name
rename /isFork is_fork
*/
