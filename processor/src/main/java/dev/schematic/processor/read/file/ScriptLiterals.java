package dev.schematic.processor.read.file;

import dev.schematic.processor.model.Origin;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.mozilla.javascript.ScriptRuntime;
import org.mozilla.javascript.Token;
import org.mozilla.javascript.ast.AbstractObjectProperty;
import org.mozilla.javascript.ast.ArrayLiteral;
import org.mozilla.javascript.ast.Assignment;
import org.mozilla.javascript.ast.AstNode;
import org.mozilla.javascript.ast.AstRoot;
import org.mozilla.javascript.ast.Name;
import org.mozilla.javascript.ast.NumberLiteral;
import org.mozilla.javascript.ast.ObjectLiteral;
import org.mozilla.javascript.ast.ObjectProperty;
import org.mozilla.javascript.ast.PropertyGet;
import org.mozilla.javascript.ast.StringLiteral;
import org.mozilla.javascript.ast.VariableInitializer;

/** Where a script spells out what it exports. A value that is computed has no position but its parent's. */
final class ScriptLiterals {
    private final Source source;
    private final Map<String, AstNode> variables = new HashMap<>();
    private final IdentityHashMap<AstNode, Map<String, ObjectProperty>> properties = new IdentityHashMap<>();
    private @Nullable AstNode exported;

    /** Also warns of repeated keys, which leave no trace once the script has run. */
    ScriptLiterals(AstRoot root, Source source) {
        this.source = source;
        root.visit(this::index);
    }

    @Nullable
    AstNode exported() {
        return exported;
    }

    @Nullable
    ObjectProperty property(@Nullable AstNode object, String key) {
        return properties.getOrDefault(follow(object), Map.of()).get(key);
    }

    @Nullable
    AstNode element(@Nullable AstNode array, int index) {
        return follow(array) instanceof ArrayLiteral literal && index < literal.getSize()
                ? literal.getElement(index)
                : null;
    }

    Origin originOf(@Nullable AstNode node, Origin otherwise) {
        return node == null ? otherwise : source.atOffset(node.getAbsolutePosition() - ScriptText.HEAD.length());
    }

    private @Nullable AstNode follow(@Nullable AstNode node) {
        return node instanceof Name name ? variables.get(name.getIdentifier()) : node;
    }

    private boolean index(AstNode node) {
        if (node instanceof VariableInitializer variable && variable.getTarget() instanceof Name name) {
            variables.putIfAbsent(name.getIdentifier(), variable.getInitializer());
        } else if (node instanceof Assignment assignment && isModuleExports(assignment.getLeft())) {
            exported = assignment.getRight();
        } else if (node instanceof ObjectLiteral object && !object.isDestructuring()) {
            properties.put(object, propertiesOf(object));
        }
        return true;
    }

    private Map<String, ObjectProperty> propertiesOf(ObjectLiteral object) {
        Map<String, ObjectProperty> byKey = new HashMap<>();
        for (AbstractObjectProperty element : object.getElements()) {
            if (!(element instanceof ObjectProperty property) || property.getType() != Token.COLON) {
                continue;
            }
            String key = textOf(property.getKey());
            ObjectProperty earlier = key == null ? null : byKey.put(key, property);
            if (key != null && earlier != null) {
                source.warnOfRepeat(
                        key, originOf(property.getKey(), source.whole()), originOf(earlier.getKey(), source.whole()));
            }
        }
        return byKey;
    }

    private static @Nullable String textOf(AstNode key) {
        if (key instanceof Name name) {
            return name.getIdentifier();
        } else if (key instanceof NumberLiteral number) {
            return ScriptRuntime.toString(number.getNumber());
        }
        return key instanceof StringLiteral string ? string.getValue() : null;
    }

    private static boolean isModuleExports(AstNode target) {
        return target instanceof PropertyGet get
                && get.getTarget() instanceof Name name
                && name.getIdentifier().equals("module")
                && get.getProperty().getIdentifier().equals("exports");
    }
}
