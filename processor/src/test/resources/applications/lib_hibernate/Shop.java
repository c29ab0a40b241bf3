// Jackson's Hibernate module writes a lazy relation that was not loaded as null, or as its id alone.
// boot: 3
// uses: org.springframework.boot:spring-boot-starter-data-jpa com.h2database:h2 com.fasterxml.jackson.datatype:jackson-datatype-hibernate6
package app;

import com.fasterxml.jackson.datatype.hibernate6.Hibernate6Module;
import jakarta.persistence.*;
import java.util.*;
import org.springframework.context.annotation.*;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.web.bind.annotation.*;

@Configuration
class Lazily {
    @Bean
    Hibernate6Module hibernate() {
        return new Hibernate6Module().enable(Hibernate6Module.Feature.SERIALIZE_IDENTIFIER_FOR_LAZY_NOT_LOADED_OBJECTS);
    }
}

@Entity
class Port {
    @Id private Long id = 1L;
    @Column(nullable = false) private String name = "Hull";

    public Long getId() { return id; }
    public String getName() { return name; }
}

@Entity
class Ship {
    @Id private Long id = 2L;
    @ManyToOne(fetch = FetchType.LAZY, optional = false, cascade = CascadeType.PERSIST) private Port home = new Port();
    @ManyToMany private Set<Port> calls = new HashSet<>();

    public Long getId() { return id; }
    public Port getHome() { return home; }
    public Set<Port> getCalls() { return calls; }
    @Transient public String getLabel() { return "left out"; }
}

@RestController
class ShopController {
    @PersistenceContext private EntityManager store;

    @PostMapping("/ship") @Transactional public void launch() { store.persist(new Ship()); }
    @GetMapping("/ship") public Ship ship() { return Objects.requireNonNull(store.find(Ship.class, 2L)); }
}
