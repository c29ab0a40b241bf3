// boot: 4
// options: openapiVersion=3
import io.swagger.v3.oas.annotations.*;
import io.swagger.v3.oas.annotations.enums.*;
import io.swagger.v3.oas.annotations.info.*;
import io.swagger.v3.oas.annotations.security.*;
import jakarta.servlet.http.HttpServletResponse;

@Configuration
@OpenAPIDefinition(
        info = @Info(title = "Vault", version = "1", description = "Keeps things.", license = @License(name = "MIT", identifier = "MIT")),
        security = @SecurityRequirement(name = "token"))
@SecurityScheme(name = "token", type = SecuritySchemeType.HTTP, scheme = "bearer", bearerFormat = "JWT")
@SecurityScheme(name = "key", type = SecuritySchemeType.APIKEY, in = SecuritySchemeIn.HEADER, paramName = "X-Key")
class Documentation {}

@RestController
class ShopController {
    @GetMapping("/me") void me(@RequestHeader("Authorization") String token) {}

    @GetMapping("/health") @SecurityRequirements void health() {}

    @GetMapping("/legacy") @SecurityRequirements void legacy(@RequestHeader Optional<String> authorization) {}

    @GetMapping("/theme") void theme(@CookieValue(defaultValue = "12") int size) {}

    // Spring applies the annotation after the handler has run.
    @PostMapping("/ticks") @ResponseStatus(HttpStatus.CREATED) void tick(HttpServletResponse response) { response.setStatus(200); }

    @GetMapping("/relay") ResponseEntity<Void> relay(@RequestParam int status) { return ResponseEntity.status(status).build(); }

    @GetMapping("/other") @SecurityRequirement(name = "nowhere") void other() {} // warning unmodelled-annotation: no @SecurityScheme or OpenAPI bean defines
}

@RestController
@SecurityRequirement(name = "key")
@SecurityScheme(name = "login", type = SecuritySchemeType.OAUTH2, flows = @OAuthFlows(
        clientCredentials = @OAuthFlow(tokenUrl = "/token", scopes = @OAuthScope(name = "write", description = "Change things"))))
class AdminController {
    @GetMapping("/admin") void look() {}

    @PostMapping("/admin") @Operation(security = @SecurityRequirement(name = "login", scopes = "write")) void change() {}
}
