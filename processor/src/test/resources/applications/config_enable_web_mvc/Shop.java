// With @EnableWebMvc, Spring makes its own mapper, and Boot's keys reach no response.
@Configuration
@org.springframework.web.servlet.config.annotation.EnableWebMvc
class Web {}

record Person(String firstName, @Nullable String middleName, Long id, Instant seen) {}

@RestController
class ShopController {
    @GetMapping("/word") String word() { return "say \"when\""; }
    @GetMapping("/person") Person person() { return new Person("Ada", null, 1L, Instant.EPOCH); }
}
