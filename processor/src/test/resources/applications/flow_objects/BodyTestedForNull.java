// The handler tests each component of a record for null, so a request may hold any of them alone.

record Relabel(String name, String colour) {}

@RestController
@RequestMapping("/body-tested-for-null")
class BodyTestedForNullController {
    @PutMapping("/label") String relabel(@RequestBody Relabel change) {
        String name = "jam";
        String colour = "red";
        if (change.name() != null) name = change.name();
        if (change.colour() != null) colour = change.colour();
        return colour + " " + name;
    }
}
