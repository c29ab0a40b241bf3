package shop;

import dev.schematic.Schematic;
import java.util.List;
import java.util.Optional;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.Pageable;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.*;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.servlet.mvc.method.annotation.SseEmitter;

@Schematic
@RestController
@RequestMapping("/books")
public class BookController {
    /** All books, or those with these tags. */
    @GetMapping
    public Shelf<Book> find(@RequestParam(required = false) List<String> tag, @RequestParam(required = false) Book.Format format) {
        throw new UnsupportedOperationException();
    }

    @GetMapping("/{id}")
    public Optional<Book> find(@PathVariable long id) {
        throw new UnsupportedOperationException();
    }

    @GetMapping("/pages")
    public Page<Book> page(Pageable pageable) {
        throw new UnsupportedOperationException();
    }

    @PutMapping("/authors")
    public ResponseEntity<Author> saveAuthor(@RequestBody Author author, @RequestHeader("If-Match") String version) {
        throw new UnsupportedOperationException();
    }

    @PostMapping("/{id}/payments")
    public void pay(@PathVariable long id, @RequestBody Payment payment) {}

    @PostMapping("/{id}/cover")
    public String upload(@PathVariable long id, @RequestPart MultipartFile cover) {
        throw new UnsupportedOperationException();
    }

    @GetMapping(path = "/sales", produces = "text/event-stream")
    public SseEmitter sales() {
        throw new UnsupportedOperationException();
    }
}
