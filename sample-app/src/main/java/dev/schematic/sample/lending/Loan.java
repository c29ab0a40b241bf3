package dev.schematic.sample.lending;

import dev.schematic.Constant;
import dev.schematic.Polymorph;
import dev.schematic.Schematic;
import dev.schematic.sample.catalog.Item;
import java.time.LocalDate;

/**
 * An item that is out of the library. It can be out only once at a time, so its id identifies the loan.
 *
 * @param due the last day on which to bring it back
 */
@Schematic(resourceName = "loans", primaryKey = "itemId")
public record Loan(
        @Polymorph(keySuffix = "Id", typeSuffix = "Type") Item item, long itemId, String itemType, LocalDate due) {
    /** For how many days an item is lent. */
    @Constant(name = "LOAN_DAYS")
    public static final int DAYS = 21;

    static Loan of(Item item, LocalDate today) {
        return new Loan(item, item.id(), item.getClass().getSimpleName(), today.plusDays(DAYS));
    }
}
