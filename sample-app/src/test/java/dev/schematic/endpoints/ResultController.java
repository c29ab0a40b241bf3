package dev.schematic.endpoints;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.ByteArrayResource;
import org.springframework.core.io.Resource;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.http.codec.ServerSentEvent;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.servlet.mvc.method.annotation.SseEmitter;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

@RestController
@RequestMapping("/result")
class ResultController {
    @GetMapping("/entity")
    ResponseEntity<Note> entity() {
        return ResponseEntity.ok(Note.FIRST);
    }

    @GetMapping("/optional")
    Optional<Note> optional(boolean present) {
        return Optional.of(Note.FIRST).filter(note -> present);
    }

    @GetMapping("/optional-text")
    Optional<String> optionalText(boolean present) {
        return Optional.of("a \"b\"").filter(text -> present);
    }

    @GetMapping("/nullable-text")
    @Nullable
    String nullableText(String text) {
        return text;
    }

    @GetMapping("/mono")
    Mono<ResponseEntity<Note>> mono() {
        return Mono.just(entity());
    }

    @GetMapping("/flux")
    Flux<Note> flux() {
        return Flux.just(Note.FIRST, Note.SECOND);
    }

    @GetMapping("/flux-of-text")
    Flux<String> fluxOfText() {
        return Flux.just("a", "b");
    }

    @GetMapping("/future")
    CompletableFuture<Stage> future() {
        return CompletableFuture.completedFuture(Stage.IN_PROGRESS);
    }

    @GetMapping("/callable")
    Callable<Integer> callable() {
        return () -> 0;
    }

    @DeleteMapping("/nothing")
    ResponseEntity<Void> nothing() {
        return ResponseEntity.noContent().build();
    }

    @GetMapping(path = "/latin", produces = "text/csv;charset=ISO-8859-1")
    String latin() {
        return "blå";
    }

    @GetMapping(path = "/resource", produces = "image/png")
    Resource resource() {
        return new ByteArrayResource(new byte[] {0, -1});
    }

    @GetMapping("/written")
    void written(HttpServletResponse response) throws IOException {
        response.getOutputStream().write("by the handler".getBytes(UTF_8));
    }

    @GetMapping("/anything")
    ResponseEntity<?> anything(boolean text) {
        return ResponseEntity.ok(text ? "text" : Note.FIRST);
    }

    @GetMapping(path = "/lines", produces = MediaType.APPLICATION_NDJSON_VALUE)
    Flux<Note> lines() {
        return flux();
    }

    @GetMapping("/events")
    Flux<ServerSentEvent<Note>> events() {
        return flux().map(note ->
                ServerSentEvent.builder(note).id("n" + note.id()).event("note").build());
    }

    @GetMapping(path = "/endless", produces = MediaType.TEXT_EVENT_STREAM_VALUE)
    Flux<Long> endless() {
        return Flux.interval(Duration.ofMillis(10)).onBackpressureBuffer();
    }

    @GetMapping("/emitter")
    SseEmitter emitter() throws IOException {
        SseEmitter emitter = new SseEmitter();
        emitter.send(SseEmitter.event().comment("passed over"));
        emitter.send(Note.SECOND.text());
        emitter.complete();
        return emitter;
    }

    @GetMapping("/problem")
    Note problem() {
        ResponseStatusException conflict = new ResponseStatusException(HttpStatus.CONFLICT, "It is taken.");
        conflict.getBody().setProperty("by", 7);
        throw conflict;
    }

    @GetMapping("/failure")
    ResponseEntity<Note> failure() {
        return ResponseEntity.status(HttpStatus.GONE).body(Note.FIRST);
    }
}
