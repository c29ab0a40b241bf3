package dev.schematic.processor.read.file.schematic;

import dev.schematic.processor.diagnostic.Diagnostics;
import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.model.Value;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Turns a file's data into values as JavaScript holds them. */
final class Values {
    private Values() {}

    static Value of(Entry entry, Diagnostics diagnostics) {
        Object data = entry.value();
        if (data instanceof String text) {
            return new Value.Text(text);
        } else if (data instanceof Boolean bool) {
            return new Value.Bool(bool);
        } else if (data instanceof Number number) {
            warnIfRounded(number, entry, diagnostics);
            // Adding zero turns -0 into 0, as Shapeshifter prints it.
            return new Value.Numeric(number.doubleValue() + 0.0);
        } else if (data instanceof List) {
            List<Value> items = new ArrayList<>();
            for (Entry item : entry.items()) {
                items.add(of(item, diagnostics));
            }
            return new Value.Items(items);
        } else if (data instanceof Map) {
            Map<String, Value> entries = new LinkedHashMap<>();
            for (Map.Entry<String, Entry> field : entry.entries().entrySet()) {
                entries.put(field.getKey(), of(field.getValue(), diagnostics));
            }
            return new Value.Entries(entries);
        }
        return Value.Null.INSTANCE;
    }

    private static void warnIfRounded(Number number, Entry entry, Diagnostics diagnostics) {
        if (!(number instanceof Long || number instanceof BigInteger)) {
            return;
        }
        double held = number.doubleValue();
        if (!Double.isFinite(held) || new BigDecimal(held).compareTo(new BigDecimal(number.toString())) != 0) {
            diagnostics.warning(
                    Tag.INEXACT_NUMBER,
                    entry.origin(),
                    "JavaScript cannot hold " + number
                            + " exactly, so it is rounded. Write it as a string to keep every digit.");
        }
    }
}
