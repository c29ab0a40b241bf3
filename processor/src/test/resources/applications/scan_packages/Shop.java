// A package gives its data and its endpoints, and nothing else. What is served in another way gets a warning.
// uses: org.springframework.boot:spring-boot-starter-data-rest org.springframework:spring-messaging jakarta.ws.rs:jakarta.ws.rs-api org.mapstruct:mapstruct:1.6.3
import org.springframework.data.rest.webmvc.config.RepositoryRestConfigurer;
import org.springframework.messaging.handler.annotation.MessageMapping;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.service.annotation.*;
import org.springframework.web.servlet.function.*;

record Lamp(int watts) {}

class Shade { public String color; }

record Parcel<T>(T item) {}

class Delivered<T> extends ResponseEntity<Parcel<T>> { Delivered(T item) { super(new Parcel<>(item), HttpStatus.ACCEPTED); } }

class Photo {
    private MultipartFile file;
    public MultipartFile getFile() { return file; }
    public void setFile(MultipartFile file) { this.file = file; }
}

class Album {
    private List<Photo> photos = new ArrayList<>();
    public List<Photo> getPhotos() { return photos; }
    public void setPhotos(List<Photo> photos) { this.photos = photos; }
}

interface Lamps extends org.springframework.data.repository.Repository<Lamp, Long> { List<Lamp> getAll(); }

@org.springframework.data.rest.core.annotation.RepositoryRestResource
interface Shades extends org.springframework.data.repository.CrudRepository<Shade, Long> {} // warning endpoint-left-out: Shades is left out of the client, because Spring Data REST exports it

class LampsImpl { public List<Lamp> findBright(int watts) { return List.of(); } }

@org.mapstruct.Mapper abstract class LampMapper { public abstract Shade toShade(Lamp lamp); public void setColor(String color) {} }

final class Watts { static int of(Lamp lamp) { return lamp.watts(); } }

@org.springframework.boot.context.properties.ConfigurationProperties("shop") record ShopProperties(String password) {}

@HttpExchange("/v1/rates") interface RatesGateway { @GetExchange("/{code}") int rate(@PathVariable String code); }

@HttpExchange("/stock") interface StockApi { @GetExchange int count(); }

@RestController class StockController implements StockApi { @Override public int count() { return 3; } }

@org.springframework.data.rest.webmvc.BasePathAwareController
class SpareController { @GetMapping("/spare") @ResponseBody int spare() { return 2; } }

@Configuration
class Routes {
    @Bean RepositoryRestConfigurer basePath() { return RepositoryRestConfigurer.withConfig(rest -> rest.setBasePath("/rest")); }
    @Bean RouterFunction<ServerResponse> lampRoutes() { return RouterFunctions.route().GET("/routed", request -> ServerResponse.ok().build()).build(); } // warning endpoint-left-out: Routes.lampRoutes is left out of the client, because it has functional routes
}

@jakarta.ws.rs.Path("/bulbs") class Bulbs { @jakarta.ws.rs.GET public int getCount() { return 1; } } // warning endpoint-left-out: it is a JAX-RS resource

@jakarta.ws.rs.Path("/remote") interface RemoteBulbs { @jakarta.ws.rs.GET int getCount(); }

@org.springframework.stereotype.Controller
class Chat {
    @MessageMapping("/chat") void say(String text) {} // warning endpoint-left-out: Chat.say is left out of the client, because it handles messages
}

@RestController
class ShopController {
    @PostMapping("/album") Delivered<Lamp> album(@ModelAttribute Album album) { return new Delivered<>(new Lamp(album.getPhotos().size())); }
}
