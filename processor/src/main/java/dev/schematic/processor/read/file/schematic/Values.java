package dev.schematic.processor.read.file.schematic;

import dev.schematic.processor.diagnostic.Diagnostics;
import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.model.Value;
import dev.schematic.processor.read.file.Node;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Turns a file's data into values as JavaScript holds them. */
final class Values {
    private Values() {}

    static Value of(Node node, Diagnostics diagnostics) {
        Object data = node.data();
        if (data instanceof String text) {
            return new Value.Text(text);
        } else if (data instanceof Boolean bool) {
            return new Value.Bool(bool);
        } else if (data instanceof Number number) {
            warnIfRounded(number, node, diagnostics);
            // Adding zero turns -0 into 0, as Shapeshifter prints it.
            return new Value.Numeric(number.doubleValue() + 0.0);
        } else if (data instanceof List) {
            return new Value.Items(
                    node.items().stream().map(item -> of(item, diagnostics)).toList());
        } else if (data instanceof Map) {
            Map<String, Value> entries = new LinkedHashMap<>();
            for (Node field : node.entries()) {
                entries.put(field.key(), of(field, diagnostics));
            }
            return new Value.Entries(entries);
        }
        return Value.Null.INSTANCE;
    }

    private static void warnIfRounded(Number number, Node node, Diagnostics diagnostics) {
        if (!(number instanceof Long || number instanceof BigInteger)) {
            return;
        }
        double held = number.doubleValue();
        if (!Double.isFinite(held) || new BigDecimal(held).compareTo(new BigDecimal(number.toString())) != 0) {
            String problem = "JavaScript cannot hold " + number + " exactly, so it is rounded.";
            diagnostics.warning(
                    Tag.INEXACT_NUMBER, node.origin(), problem + " Write it as a string to keep every digit.");
        }
    }
}
