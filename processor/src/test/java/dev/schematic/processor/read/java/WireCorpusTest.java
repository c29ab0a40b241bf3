package dev.schematic.processor.read.java;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import com.fasterxml.jackson.databind.JsonNode;
import dev.schematic.processor.render.code.GeneratedFile;
import dev.schematic.processor.testing.Conformance;
import dev.schematic.processor.testing.Judge;
import dev.schematic.processor.testing.WireCorpus;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What real Jackson writes is accepted by each real consumer, and what it would never write is not. */
class WireCorpusTest {
    @Test
    void theModelHasExactlyWhatIsWritten() throws Exception {
        for (WireCorpus.Entry entry : WireCorpus.entries()) {
            Conformance conformance = new Conformance(entry.captured().model(), false);
            for (JsonNode sample : entry.samples()) {
                assertWithMessage(entry.label())
                        .that(conformance.mismatch(entry.rootType(), sample))
                        .isEmpty();
            }
            for (JsonNode wrong : entry.wrong()) {
                assertWithMessage("%s: %s", entry.label(), wrong)
                        .that(conformance.mismatch(entry.rootType(), wrong))
                        .isPresent();
            }
        }
    }

    @Test
    void noCaseNeedsAWarning() throws Exception {
        List<String> warned = WireCorpus.entries().stream()
                .flatMap(entry -> entry.captured().diagnostics().stream()
                        .map(found -> entry.label() + ": " + found.tag().text()))
                .toList();
        assertThat(warned).isEmpty();
    }

    @Test
    void tscAcceptsTheSamplesAndRejectsTheWrongDocuments() throws Exception {
        Judge tsc = Judge.tsc();
        for (WireCorpus.Entry entry : WireCorpus.entries()) {
            tsc.add(entry.label(), entry.render("typescript"))
                    .accepts(entry.root() + "Interface", WireCorpus.Entry.texts(entry.samples()))
                    .rejects(entry.root() + "Interface", WireCorpus.Entry.texts(entry.wrong()));
        }
        tsc.verify();
    }

    @Test
    void flowAndPropTypesAcceptTheSamples() throws Exception {
        Judge flow = Judge.flow();
        Judge node = Judge.node();
        for (WireCorpus.Entry entry : WireCorpus.entries()) {
            List<GeneratedFile> files = entry.render("prop-types,flow");
            flow.add(entry.label(), files)
                    .accepts(entry.root() + "Type", WireCorpus.Entry.texts(entry.samples()))
                    .rejects(entry.root() + "Type", "1");
            node.add(entry.label(), files)
                    .accepts(entry.root() + "Shape", WireCorpus.Entry.texts(entry.samples()))
                    .rejects(entry.root() + "Shape", "1");
        }
        flow.verify();
        node.verify();
    }
}
