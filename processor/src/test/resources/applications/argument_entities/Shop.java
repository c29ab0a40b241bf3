// Spring Data turns an id into its entity, and an offset into a scroll position.
// boot: 3
// uses: org.springframework.boot:spring-boot-starter-data-jpa com.h2database:h2 com.fasterxml.jackson.datatype:jackson-datatype-hibernate6
import jakarta.persistence.*;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.data.domain.*;
import org.springframework.data.repository.*;

@Entity class Lamp { @Id public Long id; public String name; }
@Entity class Room { @Id public UUID id; }

@NoRepositoryBean interface Store<T> extends CrudRepository<T, Long> {}
interface Lamps extends Store<Lamp> {}
interface Rooms extends CrudRepository<Room, UUID> {}

record Placement(Lamp lamp, int count) {}

// Spring Data makes the resolver, and leaves it to the application to add it.
@Configuration
class Web implements org.springframework.web.servlet.config.annotation.WebMvcConfigurer {
    @Override
    public void addArgumentResolvers(List<org.springframework.web.method.support.HandlerMethodArgumentResolver> resolvers) {
        resolvers.add(new org.springframework.data.web.OffsetScrollPositionHandlerMethodArgumentResolver());
    }
}

@RestController
class ShopController {
    ShopController(Lamps lamps) {
        Lamp lamp = new Lamp();
        lamp.id = 7L;
        lamp.name = "desk";
        lamps.save(lamp);
    }

    @GetMapping("/lamps/{id}") String one(@PathVariable("id") Lamp lamp) { return "one " + lamp.name; }
    @GetMapping("/lamps") String several(@RequestParam("lamp") List<Lamp> lamps) { return "first " + lamps.get(0).name; }
    @GetMapping("/room") boolean room(@RequestParam Optional<Room> room) { return room.isPresent(); }
    @GetMapping("/place") String place(Placement placement) { return placement.count() + " " + placement.lamp().name; }

    @GetMapping("/scroll")
    long scroll(OffsetScrollPosition position, @Qualifier("rooms") OffsetScrollPosition rooms) {
        return position.getOffset() * 10 + rooms.getOffset();
    }
}
