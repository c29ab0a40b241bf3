// An advice replaces bodies, and its code does not show with what. Only the results that it reaches are widened.
import org.springframework.core.MethodParameter;
import org.springframework.http.converter.*;
import org.springframework.http.server.*;
import org.springframework.web.servlet.mvc.method.annotation.ResponseBodyAdvice;

@RestControllerAdvice
class Wrapper implements ResponseBodyAdvice<Object> { // warning replaced-body: envelope
    @Override
    public boolean supports(MethodParameter handler, Class<? extends HttpMessageConverter<?>> converter) {
        return handler.getParameterType() != Stock.class && !StringHttpMessageConverter.class.isAssignableFrom(converter);
    }

    @Override
    public Object beforeBodyWrite(Object body, MethodParameter handler, MediaType type, Class<? extends HttpMessageConverter<?>> converter,
            ServerHttpRequest request, ServerHttpResponse response) {
        return System.getProperties().getOrDefault("body", Collections.singletonMap("payload", body));
    }
}

@RestControllerAdvice
class Rounder implements ResponseBodyAdvice<Stock> {
    @Override public boolean supports(MethodParameter handler, Class<? extends HttpMessageConverter<?>> converter) { return Stock.class.equals(handler.getParameterType()); }

    @Override
    public Stock beforeBodyWrite(Stock body, MethodParameter handler, MediaType type, Class<? extends HttpMessageConverter<?>> converter,
            ServerHttpRequest request, ServerHttpResponse response) {
        return new Stock(body.count() / 10 * 10);
    }
}

record Stock(int count) {}

record Shelf(String code) {}

@RestController
class ShopController {
    @GetMapping("/counts") List<Integer> counts() { return List.of(3); }
    @GetMapping("/shelf") Shelf shelf() { return new Shelf("a"); }
    @DeleteMapping("/shelf") void clear() {}
    @GetMapping("/stock") Stock stock() { return new Stock(12); }
    @GetMapping("/text") String text() { return "hej"; }
}
