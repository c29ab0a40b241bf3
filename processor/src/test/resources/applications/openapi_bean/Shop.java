// boot: 4
// uses: io.swagger.core.v3:swagger-models-jakarta:2.2.47
import io.swagger.v3.oas.models.Components;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.info.*;
import io.swagger.v3.oas.models.security.*;
import io.swagger.v3.oas.models.servers.*;
import jakarta.servlet.http.HttpServletResponse;

@org.springframework.boot.context.properties.ConfigurationProperties("shop")
record ShopProperties(String note) {}

@Configuration
@org.springframework.boot.context.properties.EnableConfigurationProperties(ShopProperties.class)
class Documentation {
    @org.springframework.beans.factory.annotation.Value("${shop.issuer}") String issuer;

    @Bean
    OpenAPI api(@org.springframework.beans.factory.annotation.Value("${shop.owner}") String owner, ShopProperties properties) {
        Info info = new Info().title("Vault").description(properties.note()).contact(new Contact().name(owner).url("https://vault.example"));
        info.setVersion("2");
        Server regional = new Server().url("https://{region}.vault.example").variables(new ServerVariables()
                .addServerVariable("region", new ServerVariable()._default("eu").addEnumItem("eu").addEnumItem("us")));
        OpenAPI api = new OpenAPI()
                .info(info)
                .servers(List.of(regional, new Server().url(issuer)))
                .addSecurityItem(new SecurityRequirement().addList("token"))
                .addSecurityItem(new SecurityRequirement().addList("login", List.of("write")).addList("key"))
                .components(new Components().addSecuritySchemes("token", bearer()))
                .schemaRequirement("key", new SecurityScheme().type(SecurityScheme.Type.APIKEY).in(SecurityScheme.In.QUERY).name("k"));
        api.getComponents().addSecuritySchemes("login", new SecurityScheme().type(SecurityScheme.Type.OAUTH2).flows(new OAuthFlows()
                .clientCredentials(new OAuthFlow().tokenUrl(issuer + "/token").scopes(new Scopes().addString("write", "Change things")))));
        if (owner.isEmpty()) {
            api.addServersItem(new Server().url("/local"));
        }
        return api;
    }

    private static SecurityScheme bearer() {
        return new SecurityScheme().name("token").type(SecurityScheme.Type.HTTP).in(SecurityScheme.In.HEADER).scheme("bearer");
    }
}

@RestController
class ShopController {
    @PostMapping("/created") ResponseEntity<Void> created() { return ResponseEntity.created(java.net.URI.create("/1")).eTag("1").build(); }

    @GetMapping("/limited") ResponseEntity<String> limited(@RequestParam String name) {
        if (name.isEmpty()) {
            return ResponseEntity.status(429).header(HttpHeaders.RETRY_AFTER, "5").build();
        }
        return ResponseEntity.ok().header(name, "1").header("Content-Type", "text/plain").headers(all -> all.add("X-Left", "9")).body("a");
    }

    @GetMapping("/counted") ResponseEntity<String> counted() { return new ResponseEntity<>("a", paging(), HttpStatus.OK); }

    @GetMapping("/servlet") void servlet(HttpServletResponse response) { trace(response); }

    private static HttpHeaders paging() {
        HttpHeaders headers = new HttpHeaders();
        headers.set("X-Total-Count", "1");
        headers.add(HttpHeaders.LINK, "<a>");
        return headers;
    }

    private void trace(HttpServletResponse response) { response.setHeader("X-Trace", "1"); }
}
