// No mapper is primary, so the name of the converter's parameter chooses among them.
//[3] import com.fasterxml.jackson.databind.PropertyNamingStrategies;
//[4] import tools.jackson.databind.PropertyNamingStrategies;
//[3] import com.fasterxml.jackson.databind.json.JsonMapper;
//[4] import tools.jackson.databind.json.JsonMapper;

@Configuration
class Json {
    @Bean JsonMapper auditMapper() { return JsonMapper.builder().propertyNamingStrategy(PropertyNamingStrategies.LOWER_CASE).build(); }

    //[3] @Bean("objectMapper")
    //[4] @Bean("jsonMapper")
    JsonMapper forAnswers() { return JsonMapper.builder().propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE).build(); }

    @Bean JsonMapper queueMapper() { return JsonMapper.builder().build(); }
}

record Person(String firstName) {}

@RestController
class ShopController {
    @GetMapping("/person") Person person() { return new Person("Ada"); }
}
