package dev.schematic.processor.read.java.settings.code;

import java.util.ArrayList;
import java.util.List;

/** One call, with its values. */
public record Invocation(Object receiver, String method, List<Object> arguments, Cause cause) {
    /** Unknown where there is none. */
    public Object argument(int index) {
        return index >= 0 && index < arguments.size() ? arguments.get(index) : Symbol.UNKNOWN;
    }

    public Object lastArgument() {
        return argument(arguments.size() - 1);
    }

    /** The arguments, with each array or collection among them spread out. */
    public List<Object> spread() {
        List<Object> items = new ArrayList<>();
        for (Object argument : arguments) {
            items.addAll(argument instanceof Items several ? several.values() : List.of(argument));
        }
        return items;
    }

    /** Its result, where it is not followed. */
    public Symbol unfollowed() {
        return new Symbol(receiver, method, arguments);
    }
}
