package dev.schematic.sample.lending;

import dev.schematic.sample.catalog.Catalog;
import dev.schematic.sample.catalog.Item;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

/** Borrowing and returning. */
@RestController
@RequestMapping("/api/loans")
class LoanController {
    private final Catalog catalog;
    private final Map<Long, Loan> loansByItem = new ConcurrentSkipListMap<>();

    LoanController(Catalog catalog) {
        this.catalog = catalog;
    }

    @GetMapping
    List<Loan> list() {
        return List.copyOf(loansByItem.values());
    }

    @PostMapping("/{itemId}")
    @ResponseStatus(HttpStatus.CREATED)
    Loan borrow(@PathVariable long itemId) {
        Loan loan = Loan.of(catalog.get(Item.class, itemId), LocalDate.now(ZoneId.systemDefault()));
        Loan earlier = loansByItem.putIfAbsent(itemId, loan);
        if (earlier != null) {
            throw new OnLoanException(earlier.due());
        }
        return loan;
    }

    @DeleteMapping("/{itemId}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void giveBack(@PathVariable long itemId) {
        loansByItem.remove(itemId);
    }

    @ExceptionHandler
    @ResponseStatus(HttpStatus.LOCKED)
    Unavailable explain(OnLoanException refusal) {
        return new Unavailable(refusal.due);
    }

    /** @param until the day on which the item is due back */
    record Unavailable(LocalDate until) {}

    private static final class OnLoanException extends RuntimeException {
        private static final long serialVersionUID = 1;

        private final LocalDate due;

        OnLoanException(LocalDate due) {
            this.due = due;
        }
    }
}
