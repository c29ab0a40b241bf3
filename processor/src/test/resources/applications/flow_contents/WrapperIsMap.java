// The wrapper of every result is a map, and its keys are constants.
import java.util.LinkedHashMap;

class Reply extends LinkedHashMap<String, Object> {
    static Reply with(Object content) {
        Reply reply = new Reply();
        reply.put("outcome", 0);
        reply.put("content", content);
        return reply;
    }
}

record Scale(int grams) {}

@RestController
@RequestMapping("/wrapper-is-map")
class WrapperIsMapController {
    @GetMapping("/scale") Reply scale() { return Reply.with(new Scale(250)); }
}
