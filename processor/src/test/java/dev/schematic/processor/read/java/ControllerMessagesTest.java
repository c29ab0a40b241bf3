package dev.schematic.processor.read.java;

import static dev.schematic.processor.read.java.MessagesTest.assertMessages;

import javax.tools.Diagnostic;
import org.junit.jupiter.api.Test;

class ControllerMessagesTest {
    private static final String SOURCE = """
            import org.springframework.web.bind.annotation.*; import org.springframework.web.multipart.*;
            import org.springframework.core.convert.converter.*; import java.lang.annotation.*;
            @Retention(RetentionPolicy.RUNTIME) @interface Current {}
            record Id(long value) {} record Tree(String name, Tree parent) {} enum Size { S }
            class Sizes implements Converter<String, Size> { public Size convert(String text) { return Size.S; } }
            @Schematic @RestController class Odd {
                @GetMapping("${base}/a") void placeholder() {} // endpoint-left-out: "${base}/a" is filled in at run time
                @GetMapping("/#{x}") void expression() {} // endpoint-left-out: Use a constant
                @GetMapping("${base:/v1}/a") void defaulted() {} // configured-mapping: the client takes it as "/v1/a"
                @GetMapping(path = "/v", version = "2") void versioned() {} // configured-mapping: the API version 2
                @GetMapping("/a?c") void anyCharacter() {} // endpoint-left-out: stands for any one character
                @GetMapping("/{a") void unclosed() {} // endpoint-left-out: is never closed
                @GetMapping("https://a.test/b") void absolute() {} // endpoint-left-out: Leave out the scheme
                @GetMapping("/{id}") void misnamed(@PathVariable int key) {} // endpoint-left-out: it needs {key}, and its path is /{id}
                @GetMapping void bodyInGet(@RequestBody Id id) {} // endpoint-left-out: fetch cannot send a body with GET
                @GetMapping void optionalBody(@RequestBody Optional<Id> id) {} // unknown-binding: fetch cannot send with GET
                @RequestMapping(method = RequestMethod.TRACE) void trace() {} // endpoint-left-out: fetch cannot send TRACE
                @PostMapping(consumes = "application/xml") void xml(@RequestBody Id id) {} // endpoint-left-out: Add application/json to consumes
                @PostMapping void both(@RequestBody Id id, MultipartFile file) {} // endpoint-left-out: Make the body a @RequestPart
                @GetMapping("/{a}") void matrix(@MatrixVariable int q) {} // endpoint-left-out: the matrix variable q
                @GetMapping("/{a}") void optionalMatrix(@MatrixVariable Optional<Long> q) {} // unknown-binding: is a matrix variable
                @GetMapping org.springframework.web.servlet.ModelAndView view() { return null; } // endpoint-left-out: it renders a view
                @GetMapping void resolved(@Current Id user) {} // unknown-binding: has @Current
                @GetMapping void unmade(Runnable task) {} // unknown-binding: data binder cannot make
                @GetMapping void unconverted(@RequestParam Id id) {} // unknown-binding: any string or number
                @GetMapping void converted(@RequestParam Size size) {} // unknown-binding: converted by Sizes
                @GetMapping void recursive(Tree tree) {}
                @GetMapping @SuppressWarnings("schematic:unknown-binding") void quiet(@Current Id user) {}
            }
            @Schematic @org.springframework.stereotype.Controller class Pages {
                @GetMapping String home() { return "home"; } // endpoint-left-out: add @ResponseBody
            }
            @Schematic @RestController @RequestMapping("${base:}") class Based { // configured-mapping: Based has the placeholder
                @GetMapping("/a") void a() {} @GetMapping("/b") void b() {}
            }
            @Schematic abstract class Base { @GetMapping void all() {} } // endpoint-left-out: Select those controllers
            @Schematic @RestController class Twin {} // name-clash: Several controllers are named twin
            @Schematic @RestController class TwinController {} // name-clash: Choose the names
            """;

    @Test
    void whatTheClientCannotDoGetsOneWarningOnItsHandler() {
        assertMessages(Diagnostic.Kind.WARNING, SOURCE, "-Aschematic.formats=client");
    }

    @Test
    void whatIsDecidedAtRunTimeGetsOneWarningAtItsCause() {
        assertMessages(Diagnostic.Kind.WARNING, """
        import org.springframework.context.annotation.*; import org.springframework.core.MethodParameter; import org.springframework.http.server.*;
        import org.springframework.web.bind.annotation.*; import org.springframework.web.method.support.*;
        @Schematic @SchematicSource(envelope = Result.class) @ComponentScan(excludeFilters = @ComponentScan.Filter(type = FilterType.ASPECTJ, pattern = "*")) class Main {} // configured-mapping: a filter that is decided at run time
        record Result<T>(T data) {} enum Size { S } enum Color { RED }
        @org.springframework.context.annotation.Configuration class Web implements org.springframework.web.servlet.config.annotation.WebMvcConfigurer {
            public void addArgumentResolvers(List<HandlerMethodArgumentResolver> all) { all.add(new Moody()); }
            public void addFormatters(org.springframework.format.FormatterRegistry all) { all.addConverter(String.class, Size.class, text -> Size.S); }
        }
        class Moody implements HandlerMethodArgumentResolver { // unknown-binding: Moody decides at run time
            public boolean supportsParameter(MethodParameter p) { return Boolean.getBoolean(p.getParameterName()); }
            public Object resolveArgument(MethodParameter p, ModelAndViewContainer c, org.springframework.web.context.request.NativeWebRequest r, org.springframework.web.bind.support.WebDataBinderFactory f) { return ""; }
        }
        @RestControllerAdvice class Wrapper implements org.springframework.web.servlet.mvc.method.annotation.ResponseBodyAdvice<Object> { // replaced-body: decides at run time which bodies it wraps
            public boolean supports(MethodParameter p, Class<? extends org.springframework.http.converter.HttpMessageConverter<?>> c) { return Boolean.getBoolean("wrap"); }
            public Object beforeBodyWrite(Object body, MethodParameter p, org.springframework.http.MediaType m, Class<? extends org.springframework.http.converter.HttpMessageConverter<?>> c, ServerHttpRequest in, ServerHttpResponse out) { return new Result<>(body); }
        }
        @RestController class Shop {
            @GetMapping("/a") int a(String one, String other) { return 1; }
            @GetMapping("/b") int b(String one) { return 1; }
            @GetMapping("/c") void size(@RequestParam Size size) {} // unknown-binding: converted by Web.addFormatters
            @GetMapping("/d") void color(@RequestParam Color color) {} // unknown-binding: converted by Shop.editors
            @InitBinder void editors(org.springframework.web.bind.WebDataBinder binder) { binder.registerCustomEditor(Color.class, new java.beans.PropertyEditorSupport()); }
        }
        """, "-Aschematic.formats=client");
    }

    @Test
    void otherFormatsHearNothingOfThat() {
        assertMessages(Diagnostic.Kind.WARNING, SOURCE.replaceAll(" // .*", ""), "-Aschematic.formats=typescript");
    }
}
