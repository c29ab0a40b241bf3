package dev.schematic.processor.compare;

import static dev.schematic.processor.compare.ReportWords.code;
import static java.util.Objects.requireNonNull;

import dev.schematic.processor.compare.document.ApiDocument;
import dev.schematic.processor.compare.document.ApiOperation;
import dev.schematic.processor.compare.document.DocumentDetail;
import dev.schematic.processor.compare.document.DocumentNode;
import dev.schematic.processor.compare.document.MalformedDocument;
import dev.schematic.processor.diagnostic.Diagnostics;
import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.model.Origin;
import dev.schematic.processor.read.file.DataFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The changes from one document to another that may break a front end.
 *
 * <p>Each operation of the old one is paired with the one that its requests now reach, and so on down through the schemas.
 * Whatever the sender's document allows, the receiver's has to allow too.
 *
 * @param changes those that are not accepted
 * @param endpoints how many the old document has
 * @param passedOver sentences about what was not understood in either document, as Markdown
 */
public record ApiComparison(
        List<BreakingChange> changes,
        List<BreakingChange> acceptedChanges,
        int endpoints,
        List<String> passedOver,
        AcceptedBreaks accepted) {

    /** The document in a file; or null, once the reason has been reported as an error. */
    public static @Nullable ApiDocument read(Path path, Diagnostics diagnostics) {
        DataFile file = DataFile.read(path, "OpenAPI document", diagnostics);
        if (file == null) {
            return null;
        }
        try {
            return new ApiDocument(file.data());
        } catch (MalformedDocument fault) {
            Origin origin = file.origins().apply(fault.node().path());
            diagnostics.error(Tag.INVALID_OPENAPI, origin, ReportWords.oneLine(requireNonNull(fault.getMessage())));
            return null;
        }
    }

    /** Reports the lines that accept nothing. */
    public static ApiComparison of(
            ApiDocument before, ApiDocument after, AcceptedBreaks accepted, Diagnostics diagnostics) {
        ApiDocument older = before.limitedTo(after);
        ApiDocument newer = after.limitedTo(before);
        PairingGraph graph = new PairingGraph(older, newer);
        pairOperations(older, newer, graph);
        ChangeList list = new ChangeList();
        List<Incompatibility> found = list.collect(graph.settle());
        accepted.reportUnused(found, diagnostics);
        List<String> passedOver = new ArrayList<>();
        older.passedOver().forEach((what, places) -> passedOver.add(describe(what, places, "old")));
        newer.passedOver().forEach((what, places) -> passedOver.add(describe(what, places, "new")));
        return new ApiComparison(
                list.group(found, misfit -> !accepted.accepts(misfit)),
                list.group(found, accepted::accepts),
                older.operations().size(),
                passedOver,
                accepted);
    }

    private static void pairOperations(ApiDocument older, ApiDocument newer, PairingGraph graph) {
        OperationMatcher routes = new OperationMatcher(newer.operations());
        for (ApiOperation operation : older.operations()) {
            ApiOperation counterpart = routes.reachedBy(operation);
            if (counterpart == null && older.vocabulary() == DocumentDetail.VERSION_1) {
                counterpart = routes.configuredFrom(operation);
            }
            if (counterpart != null) {
                new OperationFit(graph, operation, counterpart).judge();
            } else if (!newer.leavesOpen(operation)) {
                ApiOperation moved = routes.namesakeOf(operation);
                DocumentNode cause = moved != null ? moved.node() : newer.tag(operation.tag());
                Pairing lost = graph.add(WireDirection.REQUEST, operation.node(), cause);
                lost.endpoint = operation.name();
                lost.add("removed", moved != null ? "has moved to " + code(moved.name()) : "is gone");
            }
        }
    }

    private static String describe(String what, List<DocumentNode> places, String document) {
        return code(what) + " in the " + document + " document, at "
                + code(places.get(0).pointer())
                + (places.size() == 1 ? "" : " and in " + ReportWords.count(places.size() - 1, "more place")) + ".";
    }
}
