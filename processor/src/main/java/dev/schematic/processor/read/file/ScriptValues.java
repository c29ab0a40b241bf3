package dev.schematic.processor.read.file;

import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.diagnostic.UnreadableFileException;
import dev.schematic.processor.model.Origin;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mozilla.javascript.Callable;
import org.mozilla.javascript.Context;
import org.mozilla.javascript.NativeArray;
import org.mozilla.javascript.ScriptRuntime;
import org.mozilla.javascript.Scriptable;
import org.mozilla.javascript.ScriptableObject;
import org.mozilla.javascript.Undefined;
import org.mozilla.javascript.ast.AstNode;
import org.mozilla.javascript.ast.ObjectProperty;

/** Carries data between JavaScript's objects and ours. */
final class ScriptValues {
    private static final double LARGEST_EXACT_INTEGER = 0x1p53;

    private final Source source;
    private final ScriptLiterals literals;
    private final Set<Object> open = Collections.newSetFromMap(new IdentityHashMap<>());

    private ScriptValues(ScriptText text) {
        this.source = text.source;
        this.literals = text.literals;
    }

    static Node toTree(@Nullable Object exports, ScriptText text) {
        Origin whole = text.source.whole();
        if (isAbsent(exports) || (exports instanceof Scriptable object && object.getIds().length == 0)) {
            throw new UnreadableFileException(
                    Tag.SCRIPT, whole, "The script exports no data. Assign the schematic to module.exports.");
        }
        return new ScriptValues(text).node(exports, text.literals.exported(), whole);
    }

    static @Nullable Object fromData(@Nullable Object data, Scriptable scope) {
        Context context = Context.getCurrentContext();
        if (data instanceof Map<?, ?> map) {
            Scriptable object = context.newObject(scope);
            map.forEach((key, value) -> ScriptRuntime.setObjectElem(object, key, fromData(value, scope), context));
            return object;
        } else if (data instanceof List<?> list) {
            return context.newArray(
                    scope, list.stream().map(item -> fromData(item, scope)).toArray());
        }
        return data instanceof Number number ? (Object) number.doubleValue() : data;
    }

    private Node node(@Nullable Object value, @Nullable AstNode written, Origin parent) {
        Origin origin = literals.originOf(written, parent);
        source.admitValue(open.size(), origin);
        if (isAbsent(value)) {
            return Node.scalar(null, origin);
        } else if (value == null || value instanceof Boolean) {
            return Node.scalar(value, origin);
        } else if (value instanceof CharSequence text) {
            return Node.scalar(text.toString(), origin);
        } else if (value instanceof Number number) {
            return Node.scalar(plain(number), origin);
        }
        String kind = value instanceof Scriptable object ? object.getClassName() : "Symbol";
        if (!(value instanceof Scriptable object) || !(object instanceof NativeArray || kind.equals("Object"))) {
            String fix = "Use what JSON can, and put type names in quotes.";
            throw new UnreadableFileException(
                    Tag.SCRIPT, origin, "This is a " + kind + ", which a schematic cannot hold. " + fix);
        }
        if (!open.add(object)) {
            throw new UnreadableFileException(
                    Tag.SCRIPT, origin, "This object contains itself. Use a reference with \"self\": true.");
        }
        Node node = object instanceof NativeArray array ? list(array, written, origin) : map(object, written, origin);
        open.remove(object);
        return node;
    }

    private Node list(NativeArray array, @Nullable AstNode written, Origin origin) {
        FileLimit.VALUES.check(array.getLength(), origin);
        List<Node> items = new ArrayList<>();
        for (int i = 0; i < array.getLength(); i++) {
            items.add(node(ScriptableObject.getProperty(array, i), literals.element(written, i), origin));
        }
        return Node.list(items, origin);
    }

    private Node map(Scriptable object, @Nullable AstNode written, Origin origin) {
        Map<String, Node> entries = new LinkedHashMap<>();
        for (Object id : object.getIds()) {
            Object value = ScriptRuntime.getObjectElem(object, id, Context.getCurrentContext());
            boolean helperForOtherScripts = open.size() == 1 && value instanceof Callable;
            if (isAbsent(value) || helperForOtherScripts) {
                continue;
            }
            ObjectProperty property = literals.property(written, id.toString());
            Origin keyOrigin = literals.originOf(property == null ? null : property.getKey(), origin);
            Node node = node(value, property == null ? null : property.getValue(), origin);
            entries.put(id.toString(), node.under(id.toString(), keyOrigin));
        }
        return Node.map(entries, origin);
    }

    /** A whole number becomes what the same digits are in the other formats. */
    private static Number plain(Number number) {
        if (number instanceof BigInteger big) {
            return Node.wholeNumber(big);
        }
        double value = number.doubleValue();
        boolean whole = value == Math.rint(value) && Math.abs(value) <= LARGEST_EXACT_INTEGER;
        return whole ? Node.wholeNumber(BigInteger.valueOf((long) value)) : Double.valueOf(value);
    }

    private static boolean isAbsent(@Nullable Object value) {
        return Undefined.isUndefined(value) || Scriptable.NOT_FOUND.equals(value);
    }
}
