// The manual's recipe for Swagger UI.
// boot: 4
// browser: chromium
// uses: org.webjars:swagger-ui:5.32.2
import org.springframework.core.io.*;

record Lamp(int watts) {}

@RestController
class ShopController {
    @GetMapping("/lamp") Lamp lamp() { return new Lamp(40); }
}

@RestController
class ApiDocsController {
    @GetMapping(path = "/v3/api-docs", produces = "application/json")
    Resource document() {
        return new ClassPathResource("schematics/schematics.openapi.json");
    }
}
