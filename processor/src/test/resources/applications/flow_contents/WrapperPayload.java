// A handler returns its own wrapper with status 200. The factory for a refusal puts null where the payload would be.

class Answer<T> {
    private final int state;
    private final T payload;

    private Answer(int state, T payload) { this.state = state; this.payload = payload; }
    static <T> Answer<T> of(T payload) { return new Answer<>(0, payload); }
    static <T> Answer<T> refusal(int state) { return new Answer<>(state, null); }
    public int getState() { return state; }
    public T getPayload() { return payload; }
}

record Crate(int slots) {}

@RestController
@RequestMapping("/wrapper-payload")
class WrapperPayloadController {
    @GetMapping("/crates/{number}") Answer<Crate> crate(@PathVariable int number) {
        return number == 1 ? Answer.of(new Crate(12)) : Answer.refusal(44);
    }
}
