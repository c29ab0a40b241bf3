// JsonNode and Object can hold any JSON; ObjectNode and ArrayNode cannot.
// jackson: 2
package json_node_2;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;

public record Webhook(String event, JsonNode payload, ObjectNode headers, ArrayNode attempts, Object context) {}

class Samples {
    static List<Webhook> all() {
        JsonNodeFactory nodes = JsonNodeFactory.instance;
        return List.of(
                new Webhook("push", nodes.objectNode().put("a", 1), nodes.objectNode().put("h", "v"), nodes.arrayNode().add(1), Map.of("k", List.of(1))),
                new Webhook("ping", nodes.textNode("hi"), nodes.objectNode(), nodes.arrayNode(), 5),
                new Webhook("list", nodes.arrayNode().add(true), nodes.objectNode(), nodes.arrayNode(), "text"));
    }
}

/* wrong
set /event 1
drop /payload
drop /context
set /headers "h"
set /attempts 3
*/
