package dev.schematic.processor.read.file;

import dev.schematic.processor.model.Origin;
import graphql.language.SourceLocation;
import graphql.parser.InvalidSyntaxException;
import graphql.parser.Parser;
import graphql.parser.ParserEnvironment;
import graphql.parser.ParserOptions;
import graphql.parser.exceptions.ParseCancelledException;
import graphql.parser.exceptions.ParseCancelledTooDeepException;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** GraphQL's schema language, under our limits. */
final class GraphqlSyntax {
    /** A list inside a list is three rules of the grammar deeper. */
    private static final int RULES_PER_LEVEL = 3;

    private static final ParserOptions OPTIONS = ParserOptions.newParserOptions()
            .captureLineComments(false)
            .maxCharacters(Integer.MAX_VALUE)
            .maxTokens(FileLimit.GRAPHQL_TOKENS.most())
            .maxWhitespaceTokens(FileLimit.GRAPHQL_WHITE_SPACE.most())
            .maxRuleDepth(RULES_PER_LEVEL * FileLimit.NESTING.most())
            .build();

    private GraphqlSyntax() {}

    static Node parse(Source source) {
        if (source.text.isBlank()) {
            throw source.empty();
        }
        ParserEnvironment environment = ParserEnvironment.newParserEnvironment()
                .document(source.text)
                .parserOptions(OPTIONS)
                .locale(Locale.ROOT)
                .build();
        try {
            return new GraphqlSchematic(source, new GraphqlDefinitions(Parser.parse(environment), source)).tree();
        } catch (ParseCancelledTooDeepException | StackOverflowError e) {
            throw FileLimit.NESTING.exceeded(source.whole());
        } catch (ParseCancelledException e) {
            boolean whiteSpace = String.valueOf(e.getMessage()).contains("whitespace");
            throw (whiteSpace ? FileLimit.GRAPHQL_WHITE_SPACE : FileLimit.GRAPHQL_TOKENS).exceeded(source.whole());
        } catch (InvalidSyntaxException e) {
            String token = e.getOffendingToken();
            String problem = token == null
                    ? String.valueOf(e.getMessage()).replaceAll("^.*ANTLR error '|'? at line \\d+ column \\d+", "")
                    : token.equals("<EOF>") ? "the file ends too soon" : "\"" + token + "\" cannot stand here";
            throw source.malformed("GraphQL", originOf(e.getLocation(), source), problem);
        }
    }

    static Origin originOf(@Nullable SourceLocation location, Source source) {
        return location == null ? source.whole() : source.at(location.getLine(), location.getColumn());
    }
}
