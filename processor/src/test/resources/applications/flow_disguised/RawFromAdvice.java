// An exception handler answers 200 with a raw wrapper whose payload it never sets. That payload is null, not unknown,
// so it must not wipe out the type of every result.

record Kite(String colour) {}

class Parcel<T> {
    private int outcome;
    private T load;

    public int getOutcome() { return outcome; }
    public void setOutcome(int outcome) { this.outcome = outcome; }
    public T getLoad() { return load; }
    public void setLoad(T load) { this.load = load; }
}

@RestControllerAdvice
class Mishaps {
    @ExceptionHandler
    Object tangled(IllegalStateException cause) {
        Parcel parcel = new Parcel();
        parcel.setOutcome(7);
        return parcel;
    }
}

@RestController
@RequestMapping("/raw-from-advice")
class RawFromAdviceController {
    @GetMapping("/kite")
    Parcel<Kite> kite(@RequestParam boolean windy) {
        if (!windy) throw new IllegalStateException();
        Parcel<Kite> parcel = new Parcel<>();
        parcel.setLoad(new Kite("red"));
        return parcel;
    }
}
