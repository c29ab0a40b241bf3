// With Jackson's converter before the one for text, a String is JSON, in quotes.
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

@Configuration
@SuppressWarnings("removal")
class Web implements WebMvcConfigurer {
    @Override
    public void extendMessageConverters(List<HttpMessageConverter<?>> converters) {
        //[3] converters.add(0, new org.springframework.http.converter.json.MappingJackson2HttpMessageConverter());
        //[4] converters.add(0, new org.springframework.http.converter.json.JacksonJsonHttpMessageConverter());
    }
}

@RestController
class ShopController {
    @PostMapping("/tickets") String ticket() { return "T-\"41\""; }
    @GetMapping(path = "/notice", produces = "text/plain") String notice() { return "Closed"; }
    @PostMapping("/text") int text(@RequestBody String note) { return note.length(); }
    @PostMapping(path = "/json", consumes = "application/json") int json(@RequestBody String note) { return note.length(); }
}
