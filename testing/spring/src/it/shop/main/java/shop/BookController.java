package shop;

import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.servlet.mvc.method.annotation.SseEmitter;

@RestController
@RequestMapping("/books")
public class BookController {
    @GetMapping("/{id}")
    public Book get(@PathVariable long id) {
        if (id == 0) {
            throw new java.util.NoSuchElementException();
        }
        return Shelf.book(id);
    }

    @GetMapping("/{id}/later")
    public Callable<Book> later(@PathVariable long id) {
        return () -> Shelf.book(id);
    }

    @GetMapping("/misdeclared")
    public ResponseEntity<Book> misdeclared() {
        return Shelf.misfiled(ResponseEntity.ok(List.of(Shelf.book(1))));
    }

    @GetMapping("/lost")
    public @org.jspecify.annotations.NonNull Book lost() {
        return Map.<String, Book>of().get("lost");
    }

    @GetMapping("/refused")
    public ResponseEntity<Book> refused() {
        return Shelf.misfiled(ResponseEntity.badRequest().body(Map.of("error", "no")));
    }

    @GetMapping("/plain")
    public ResponseEntity<Book> plain() {
        return Shelf.misfiled(
                ResponseEntity.ok().contentType(MediaType.TEXT_PLAIN).body("a book"));
    }

    @GetMapping("/news")
    public SseEmitter news() throws Exception {
        SseEmitter endless = new SseEmitter(0L);
        endless.send("first");
        return endless;
    }

    @DeleteMapping("/{id}")
    public void remove(@PathVariable long id) {}
}
