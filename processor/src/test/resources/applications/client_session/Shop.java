// Spring Security sends a caller without a session to its login page, which answers 200.
// uses: org.springframework.boot:spring-boot-starter-security
// arguments: --spring.security.user.password=secret --spring.web.resources.static-locations=file:${user.dir}/
// manual: middleware.md
// browser: chromium
import jakarta.servlet.http.HttpServletResponse;
import java.nio.charset.StandardCharsets;
import org.springframework.security.config.Customizer;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.csrf.*;
import org.springframework.web.servlet.mvc.method.annotation.SseEmitter;

@Configuration
class Security {
    @Bean
    SecurityFilterChain chain(HttpSecurity http) throws Exception {
        CsrfTokenRequestAttributeHandler plainTokens = new CsrfTokenRequestAttributeHandler();
        plainTokens.setCsrfRequestAttributeName(null);
        return http.csrf(csrf -> csrf.csrfTokenRepository(CookieCsrfTokenRepository.withHttpOnlyFalse()).csrfTokenRequestHandler(plainTokens))
                .authorizeHttpRequests(requests -> requests.requestMatchers("/api/**").authenticated().anyRequest().permitAll())
                .formLogin(Customizer.withDefaults())
                .build();
    }
}

record Order(int number) {}

@RestController
@RequestMapping("/api")
class ShopController {
    @PostMapping("/orders") void order() {}
    @DeleteMapping("/orders") void cancel() {}
    @GetMapping("/orders/1") Order one() { return new Order(1); }
    @GetMapping("/motto") String motto() { return "Light"; }

    @GetMapping("/news")
    SseEmitter news() {
        SseEmitter emitter = new SseEmitter();
        emitter.complete();
        return emitter;
    }

    @PostMapping("/copies")
    ResponseEntity<Order> copy() { return ResponseEntity.status(HttpStatus.SEE_OTHER).header("Location", "/api/orders/1").build(); }

    @GetMapping("/latest")
    void latest(HttpServletResponse response) throws java.io.IOException { response.sendRedirect("/api/receipt"); }

    @GetMapping("/receipt")
    ResponseEntity<byte[]> receipt() {
        return ResponseEntity.ok().contentType(MediaType.APPLICATION_PDF)
                .header("Content-Disposition", ContentDisposition.attachment().filename("reçu 7.pdf", StandardCharsets.UTF_8).build().toString())
                .body(new byte[] {1, 2, 3});
    }
}
