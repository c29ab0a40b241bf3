// Spring Data REST serves its controllers below its base path, and its keys for paging take the place of Boot's.
// uses: org.springframework.boot:spring-boot-starter-data-rest org.springframework:spring-messaging jakarta.ws.rs:jakarta.ws.rs-api org.mapstruct:mapstruct:1.6.3
// select: application
import org.springframework.data.domain.*;
import org.springframework.data.rest.webmvc.BasePathAwareController;

record Lamp(int watts) {}

@RestController
class ShopController {
    @GetMapping("/lamp") Lamp lamp() { return new Lamp(40); }
    @GetMapping("/lamps") Page<Lamp> lamps(Pageable pageable) { return new PageImpl<>(List.of(new Lamp(40)), pageable, 100); }
}

@BasePathAwareController
class SpareController { @GetMapping("/spare") ResponseEntity<Lamp> spare() { return ResponseEntity.ok(new Lamp(60)); } }

@BasePathAwareController("/stock")
class StockController { @GetMapping("/lamps/first") @ResponseBody Lamp first() { return new Lamp(75); } }
