package dev.schematic.processor.read.java.spring;

import static com.google.common.truth.Truth.assertThat;

import dev.schematic.processor.model.Endpoint;
import dev.schematic.processor.model.HandlerMethod;
import dev.schematic.processor.model.Paging;
import dev.schematic.processor.testing.JavaBuild;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EndpointDetailsTest {
    @TempDir
    Path folder;

    @Test
    void aPageIsFoundInsideWhatWrapsIt() {
        Map<String, Endpoint> endpoints = read("""
                import org.springframework.data.domain.*; import org.springframework.data.web.PagedModel;
                record Result<T>(@JsonProperty("payload") T data) {}
                record Both(Page<String> a, Page<String> b) {}
                @Schematic @RestController class Shop {
                    @GetMapping("/a") Page<String> page(Pageable p) { throw new Error(); }
                    @GetMapping("/b") ResponseEntity<Slice<String>> slice(@org.springframework.beans.factory.annotation.Qualifier("b") Pageable p) { throw new Error(); }
                    @GetMapping("/c") Result<PagedModel<String>> wrapped(Pageable p) { throw new Error(); }
                    @GetMapping("/d") List<String> list(Pageable p) { throw new Error(); }
                    @GetMapping("/e") Page<String> fixed() { throw new Error(); }
                    @GetMapping("/f") Both both(Pageable p) { throw new Error(); }
                }
                """);

        assertThat(endpoints.get("page").paging())
                .isEqualTo(new Paging("page", "size", "sort", 0, Paging.Result.PAGE, List.of("last")));
        assertThat(endpoints.get("slice").paging())
                .isEqualTo(new Paging("b_page", "b_size", "b_sort", 0, Paging.Result.SLICE, List.of("last")));
        assertThat(endpoints.get("wrapped").paging().end())
                .containsExactly("payload", "page", "totalPages")
                .inOrder();
        for (String unpaged : List.of("list", "fixed", "both")) {
            assertThat(endpoints.get(unpaged).paging()).isNull();
        }
    }

    @Test
    void aHandlerIsNamedAsReflectionNamesIt() {
        Map<String, Endpoint> endpoints = read("""
                abstract class Base<T> { @PostMapping void add(@RequestBody T item, int[] shelves) {} }
                class Shop { @Schematic @RestController static class Lamps extends Base<Long> {} }
                """);

        assertThat(endpoints.get("add").handler())
                .isEqualTo(new HandlerMethod("p.Shop$Lamps", "add", List.of("java.lang.Object", "int[]"), false));
    }

    @Test
    void anExceptionHandlerRenamesNoTypeOfAResult() {
        JavaBuild build = new JavaBuild(folder)
                .option("formats", "client")
                .option("suppress", "name-clash")
                .source("a/Notice.java", "public record Notice(String text) {}")
                .source("b/Notice.java", "public record Notice(int code) {}")
                .source("p/Shop.java", ControllerModels.IMPORTS + """
                        @Schematic @RestController class Shop {
                            @GetMapping b.Notice one() { throw new Error(); }
                            @ExceptionHandler @ResponseStatus(HttpStatus.GONE) a.Notice late(Exception e) { return new a.Notice(""); }
                        }
                        """);
        build.compile().assertClean();

        assertThat(build.generated("schematics.ts")).contains("interface NoticeInterface {\n  code: number;");
        assertThat(build.generated("schematics.ts")).contains("interface ANoticeInterface {\n  text: string;");
    }

    @Test
    void compilingOneFileGivesWhatCompilingAllDoes() {
        JavaBuild build = new JavaBuild(folder)
                .option("formats", "client")
                .source("p/Main.java", "@Schematic @org.springframework.context.annotation.ComponentScan class Main {}")
                .source(
                        "p/Store.java",
                        "class Store { Long find() { return Optional.of(1L).filter(id -> id < System.nanoTime()).orElse(null); } }")
                .source("p/Advice.java", ControllerModels.IMPORTS + """
                        @RestControllerAdvice class Advice { @ExceptionHandler ResponseEntity<Long> gone(Error e) { return ResponseEntity.status(410).body(1L); } }
                        """)
                .source(
                        "p/Shop.java",
                        ControllerModels.IMPORTS
                                + "@RestController class Shop { Store store; @GetMapping Long one() { return store.find(); } }");
        build.compile().assertClean();
        String whole = build.generated("schematics.client.ts");
        assertThat(whole).contains("Promise<number | null>");
        assertThat(whole).contains("410");

        for (String file : List.of("p/Main.java", "p/Store.java", "p/Advice.java", "p/Shop.java")) {
            build.compileOnly(List.of(file)).assertClean();
            assertThat(build.generated("schematics.client.ts")).isEqualTo(whole);
        }
    }

    private Map<String, Endpoint> read(String source) {
        return ControllerModels.endpointsOf(
                ControllerModels.read(new JavaBuild(folder), source).model());
    }
}
