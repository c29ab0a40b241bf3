package shop;

import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** Not selected. */
@RestController
public class InternalController {
    @GetMapping("/internal")
    public Book book() {
        return Shelf.book(Shelf.WITHOUT_EMAIL);
    }
}
