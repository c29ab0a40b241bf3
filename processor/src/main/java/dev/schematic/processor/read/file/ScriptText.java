package dev.schematic.processor.read.file;

import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.diagnostic.UnreadableFileException;
import dev.schematic.processor.model.Origin;
import java.util.regex.Pattern;
import org.mozilla.javascript.Callable;
import org.mozilla.javascript.CompilerEnvirons;
import org.mozilla.javascript.Context;
import org.mozilla.javascript.EvaluatorException;
import org.mozilla.javascript.Parser;
import org.mozilla.javascript.Scriptable;
import org.mozilla.javascript.ast.AstRoot;
import org.mozilla.javascript.ast.VariableDeclaration;

/**
 * The code of one module, made fit for Rhino without moving any of it.
 *
 * <p>Rhino's {@code const} has no block scope: it is refused in a loop's head, and in a loop's body it silently keeps
 * its first value. Its {@code let} is right, so each declaration is turned into that.
 */
final class ScriptText {
    /** A line of its own, numbered 0, so that the file's lines and columns stay as they are. */
    static final String HEAD = "(function (exports, require, module) {\n";

    private static final String TAIL = "\n})";
    private static final Pattern CONST = Pattern.compile("(?<![\\w$])const(?![\\w$])");
    private static final String LET = "let  ";
    private static final Pattern MODULE_SYNTAX = Pattern.compile("reserved word: (export|import)");

    final Source source;
    final ScriptLiterals literals;
    private final String code;

    ScriptText(Source source, Context context) {
        this.source = source;
        String text = source.text;
        String written = HEAD + (text.startsWith("#!") ? "//" + text.substring(2) : text) + TAIL;
        // Only a parse tells a declaration from the same word in a string, and only the draft can be parsed.
        String draft = CONST.matcher(written).replaceAll(LET);
        AstRoot draftTree = parse(draft, context);
        this.code = withDeclarationsOf(draftTree, written);
        this.literals = new ScriptLiterals(code.equals(draft) ? draftTree : parse(code, context), source);
    }

    /** The module's body, as a function of {@code exports}, {@code require} and {@code module}. */
    Callable compile(Context context, Scriptable scope) {
        if (context.evaluateString(scope, code, source.name, 0, null) instanceof Callable body) {
            return body;
        }
        throw source.malformed("JavaScript", source.whole(), "it closes a bracket that it has not opened");
    }

    private static String withDeclarationsOf(AstRoot draft, String written) {
        char[] code = written.toCharArray();
        draft.visit(node -> {
            if (node instanceof VariableDeclaration && written.startsWith("const", node.getAbsolutePosition())) {
                LET.getChars(0, LET.length(), code, node.getAbsolutePosition());
            }
            return true;
        });
        return new String(code);
    }

    private AstRoot parse(String text, Context context) {
        CompilerEnvirons environment = new CompilerEnvirons();
        environment.initFromContext(context);
        try {
            return new Parser(environment).parse(text, source.name, 0);
        } catch (EvaluatorException e) {
            throw explain(e);
        }
    }

    private UnreadableFileException explain(EvaluatorException e) {
        boolean inTail = e.lineNumber() > source.text.lines().count();
        Origin origin = inTail ? source.atOffset(source.text.length()) : source.at(e.lineNumber(), e.columnNumber());
        if (e.details().contains("deep recursion")) {
            return FileLimit.NESTING.exceeded(source.whole());
        }
        String fix = MODULE_SYNTAX.matcher(e.details()).find()
                ? "Use module.exports and require."
                : "Check the syntax, and do without class, async, and ... in calls, patterns and arrow parameters.";
        return new UnreadableFileException(
                Tag.SYNTAX, origin, "This cannot be read as JavaScript: " + Source.sentence(e.details()) + " " + fix);
    }
}
