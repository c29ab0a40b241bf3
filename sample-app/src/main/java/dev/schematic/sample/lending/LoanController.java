package dev.schematic.sample.lending;

import dev.schematic.Schematic;
import dev.schematic.sample.catalog.Catalog;
import dev.schematic.sample.catalog.Item;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ResponseStatusException;

/** Borrowing and returning. */
@Schematic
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

    /** Fails with a 409 if the item is already out. */
    @PostMapping("/{itemId}")
    @ResponseStatus(HttpStatus.CREATED)
    Loan borrow(@PathVariable long itemId) {
        Loan loan = Loan.of(catalog.get(Item.class, itemId), LocalDate.now(ZoneId.systemDefault()));
        if (loansByItem.putIfAbsent(itemId, loan) != null) {
            throw new ResponseStatusException(HttpStatus.CONFLICT, "It is already on loan.");
        }
        return loan;
    }

    @DeleteMapping("/{itemId}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void giveBack(@PathVariable long itemId) {
        loansByItem.remove(itemId);
    }
}
