// A handler declares a raw wrapper, and the argument of its factory shows what the wrapper holds.
import java.util.List;

record Kite(String colour) {}

class Parcel<T> {
    private T load;

    public T getLoad() { return load; }
    public void setLoad(T load) { this.load = load; }

    static Parcel bare() { return new Parcel(); }

    static Parcel holding(Object load) {
        Parcel parcel = new Parcel();
        parcel.setLoad(load);
        return parcel;
    }
}

@RestController
@RequestMapping("/raw-result")
class RawResultController {
    @GetMapping("/kites")
    Parcel kites() {
        List<Kite> kites = List.of(new Kite("red"));
        return Parcel.holding(kites);
    }

    @DeleteMapping("/kites")
    Parcel clear() { return Parcel.bare(); }
}
