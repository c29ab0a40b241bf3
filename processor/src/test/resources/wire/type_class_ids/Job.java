// Class names as type ids (full, minimal and simple) under their default property names, and switched off.
// jackson: 2 3
package type_class_ids;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.util.List;

public record Job(Step step, Trigger trigger, Owner owner, @JsonTypeInfo(use = JsonTypeInfo.Id.NONE) Owner backup) {
    @JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME)
    public record Owner(String team) {}

    @JsonTypeInfo(use = JsonTypeInfo.Id.CLASS)
    @JsonSubTypes({@JsonSubTypes.Type(Copy.class), @JsonSubTypes.Type(Wait.class)})
    public interface Step {}

    public record Copy(String path) implements Step {}

    public record Wait(int seconds) implements Step {}
}

@JsonTypeInfo(use = JsonTypeInfo.Id.MINIMAL_CLASS)
@JsonSubTypes(@JsonSubTypes.Type(Cron.class))
interface Trigger {}

record Cron(String expression) implements Trigger {}

class Samples {
    static List<Job> all() {
        Job.Owner ops = new Job.Owner("ops");
        return List.of(
                new Job(new Job.Copy("a"), new Cron("daily"), ops, ops),
                new Job(new Job.Wait(1), new Cron("daily"), ops, ops));
    }
}

/* wrong
set /step/@class "type_class_ids.Job.Copy"
set /step/@class "type_class_ids.Job$Wait"
rename /step/@class @type
set /trigger/@c "Cron"
drop /trigger/@c
set /owner/@type "Job$Owner"
add /backup/@type "Owner"
*/
