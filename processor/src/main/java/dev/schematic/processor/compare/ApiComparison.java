package dev.schematic.processor.compare;

import static java.util.Objects.requireNonNull;

import dev.schematic.processor.compare.document.ApiDocument;
import dev.schematic.processor.compare.document.ApiOperation;
import dev.schematic.processor.compare.document.DocumentDetail;
import dev.schematic.processor.compare.document.MalformedDocument;
import dev.schematic.processor.compare.document.UnsupportedParts;
import dev.schematic.processor.diagnostic.Diagnostics;
import dev.schematic.processor.diagnostic.Tag;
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
            diagnostics.error(
                    Tag.INVALID_OPENAPI,
                    file.origins().apply(fault.node().path()),
                    ReportWords.oneLine(requireNonNull(fault.getMessage())));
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
        ChangeList list = new ChangeList(older.operations());
        List<ChangeList.Found> open = new ArrayList<>();
        List<ChangeList.Found> settled = new ArrayList<>();
        List<String> lines = new ArrayList<>();
        for (ChangeList.Found found : list.collect(graph.settle())) {
            lines.add(found.incompatibility().line());
            (accepted.accepts(found.incompatibility().line()) ? settled : open).add(found);
        }
        accepted.reportUnused(lines, diagnostics);
        List<String> passedOver = new ArrayList<>();
        describe(older.passedOver(), "old", passedOver);
        describe(newer.passedOver(), "new", passedOver);
        return new ApiComparison(
                list.group(open), list.group(settled), older.operations().size(), passedOver, accepted);
    }

    private static void pairOperations(ApiDocument older, ApiDocument newer, PairingGraph graph) {
        OperationMatcher routes = new OperationMatcher(newer.operations());
        for (int i = 0; i < older.operations().size(); i++) {
            ApiOperation operation = older.operations().get(i);
            ApiOperation counterpart = routes.reachedBy(operation);
            if (counterpart == null && older.vocabulary() == DocumentDetail.VERSION_1) {
                counterpart = routes.configuredFrom(operation);
            }
            if (counterpart != null) {
                new OperationFit(graph, operation, counterpart, i).judge();
            } else if (!newer.leavesOpen(operation)) {
                ApiOperation moved = routes.namesakeOf(operation);
                Pairing lost = graph.add(
                        WireDirection.REQUEST,
                        operation.node(),
                        moved != null ? moved.node() : newer.tag(operation.tag()));
                lost.endpoint = i;
                lost.add("removed", moved != null ? "has moved to " + ReportWords.code(moved.name()) : "is gone");
            }
        }
    }

    private static void describe(List<UnsupportedParts.Part> parts, String document, List<String> sentences) {
        for (UnsupportedParts.Part part : parts) {
            int more = part.places() - 1;
            sentences.add(ReportWords.code(part.what()) + " in the " + document + " document, at "
                    + ReportWords.code(part.pointer())
                    + (more == 0 ? "." : " and in " + more + (more == 1 ? " more place." : " more places.")));
        }
    }
}
