// With Spring 7, a converter in this list takes the place of Boot's. With Spring 6 it comes after it.
//[3] import com.fasterxml.jackson.databind.PropertyNamingStrategies;
//[4] import tools.jackson.databind.PropertyNamingStrategies;
//[3] import com.fasterxml.jackson.databind.json.JsonMapper;
//[4] import tools.jackson.databind.json.JsonMapper;
import org.springframework.http.converter.HttpMessageConverter;

@Configuration
@SuppressWarnings("removal")
class Web implements org.springframework.web.servlet.config.annotation.WebMvcConfigurer {
    @Override
    public void configureMessageConverters(List<HttpMessageConverter<?>> converters) {
        JsonMapper mapper = JsonMapper.builder().propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE).build();
        //[3] converters.add(new org.springframework.http.converter.json.MappingJackson2HttpMessageConverter(mapper));
        //[4] converters.add(new org.springframework.http.converter.json.JacksonJsonHttpMessageConverter(mapper));
    }
}

record Person(String firstName) {}

@RestController
class ShopController {
    @GetMapping("/word") String word() { return "say \"when\""; }
    @GetMapping("/person") Person person() { return new Person("Ada"); }
}
