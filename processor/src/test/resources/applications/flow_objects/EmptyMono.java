// An empty Mono stays empty through map and flatMap, and filter can empty one. Spring then answers 200 without a body.
import java.util.Map;
import reactor.core.publisher.Mono;

record Lamp(int watts) {}

@RestController
@RequestMapping("/empty-mono")
class EmptyMonoController {
    private final Map<Integer, Integer> watts = Map.of(1, 40);

    @GetMapping("/mapped/{id}") Mono<Lamp> mapped(@PathVariable int id) { return Mono.justOrEmpty(watts.get(id)).map(Lamp::new); }

    @GetMapping("/chained/{id}")
    Mono<Lamp> chained(@PathVariable int id) { return Mono.justOrEmpty(watts.get(id)).flatMap(found -> Mono.just(new Lamp(found))); }

    @GetMapping("/filtered/{id}")
    Mono<Lamp> filtered(@PathVariable int id) { return Mono.just(new Lamp(40)).filter(lamp -> id == 1); }
}
