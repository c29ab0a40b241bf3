// A converter that a configurer puts first writes the responses, with its own mapper.
//[3] import com.fasterxml.jackson.databind.PropertyNamingStrategies;
//[4] import tools.jackson.databind.PropertyNamingStrategies;
//[3] import org.springframework.http.converter.json.Jackson2ObjectMapperBuilder;
//[3] import org.springframework.http.converter.json.MappingJackson2HttpMessageConverter;
//[4] import org.springframework.http.converter.json.JacksonJsonHttpMessageConverter;
//[4] import tools.jackson.databind.json.JsonMapper;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

@Configuration
class Json {
    @Bean
    WebMvcConfigurer web() {
        return new WebMvcConfigurer() {
            @Override
            //[3] public void extendMessageConverters(List<org.springframework.http.converter.HttpMessageConverter<?>> converters) {
            //[3]     var converter = new MappingJackson2HttpMessageConverter();
            //[3]     converter.setObjectMapper(Jackson2ObjectMapperBuilder.json().propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE).build());
            //[3]     converters.add(0, converter);
            //[4] public void configureMessageConverters(org.springframework.http.converter.HttpMessageConverters.ServerBuilder converters) {
            //[4]     converters.withJsonConverter(new JacksonJsonHttpMessageConverter(JsonMapper.builder().propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)));
            }
        };
    }
}

record Person(String firstName, @Nullable String middleName, Long id, Instant seen) {}

@RestController
class ShopController {
    @GetMapping("/word") String word() { return "say \"when\""; }
    @GetMapping("/person") Person person() { return new Person("Ada", null, 1L, Instant.EPOCH); }
}
