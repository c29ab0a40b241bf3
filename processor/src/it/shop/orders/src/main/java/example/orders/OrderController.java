package example.orders;

import dev.schematic.Constant;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;

@RestController
public class OrderController {
    @Constant
    public static final int MOST_LINES = 20;

    public record Order(int lineCount, @Nullable String giftNote) {}

    @GetMapping("${shop.root}/orders/{lines}")
    public Order one(@PathVariable int lines) {
        if (lines > MOST_LINES) {
            throw new NoSuchElementException();
        }
        return new Order(lines, null);
    }
}
