package dev.schematic.processor.compile;

import static java.util.Objects.requireNonNullElse;

import dev.schematic.processor.read.java.element.HostCompiler;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.annotation.processing.ProcessingEnvironment;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.xpath.XPath;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.w3c.dom.Document;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** Whether one of our plugins runs after this compilation. Gradle's says so. Maven's runs too late to, so the POM is asked. */
public final class PluginPresence {
    /** Its value may list the folders in which to look for schematic files. */
    public static final String OPTION = Compilation.OPTION_PREFIX + "besidePlugin";

    private static final String PLUGIN =
            "/project/build/plugins/plugin[normalize-space(artifactId)='schematic-maven-plugin']";
    private static final String INHERITED = "[not(normalize-space(inherited)='false')]";

    /** A plugin that is only declared does not run. Its execution may be in {@code pluginManagement}. */
    private static final String EXECUTION =
            "/project/build//plugin[normalize-space(artifactId)='schematic-maven-plugin']/executions/execution";

    private PluginPresence() {}

    static boolean exists(HostCompiler compiler) {
        if (compiler.environment().getOptions().containsKey(OPTION)) {
            return true;
        }
        // The classes are in target/classes, or in target/test-classes.
        Path classOutput = compiler.folders().classOutput();
        Path pom = classOutput == null
                ? null
                : classOutput.resolve("../../pom.xml").normalize();
        return pom != null
                && isNamedIn(pom, PLUGIN, PLUGIN + INHERITED, new HashSet<>())
                && isNamedIn(pom, EXECUTION, EXECUTION, new HashSet<>());
    }

    static List<Path> foldersNamedTo(ProcessingEnvironment environment) {
        String value = requireNonNullElse(environment.getOptions().get(OPTION), "");
        return Stream.of(value.split(File.pathSeparator, -1))
                .map(File::new)
                .filter(File::isAbsolute)
                .map(File::toPath)
                .toList();
    }

    private static boolean isNamedIn(Path pom, String query, String inParents, Set<Path> seen) {
        if (!Files.isRegularFile(pom) || !seen.add(pom)) {
            return false;
        }
        try {
            Document project = parse(pom);
            XPath xpath = XPathFactory.newDefaultInstance().newXPath();
            if (xpath.evaluateExpression(query, project, Boolean.class)) {
                return true;
            }
            String stated = xpath.evaluateExpression("/project/parent/relativePath", project, Boolean.class)
                    ? xpath.evaluate("normalize-space(/project/parent/relativePath)", project)
                    : "..";
            Path parent = pom.resolveSibling(stated).normalize();
            parent = Files.isDirectory(parent) ? parent.resolve("pom.xml") : parent;
            // The POM in the folder above may only list this module, and not be its parent.
            return Files.isRegularFile(parent)
                    && xpath.evaluate("/project/parent/artifactId", project)
                            .equals(xpath.evaluate("/project/artifactId", parse(parent)))
                    && isNamedIn(parent, inParents, inParents, seen);
        } catch (IOException
                | SAXException
                | ParserConfigurationException
                | XPathExpressionException
                | InvalidPathException notMavens) {
            return false;
        }
    }

    private static Document parse(Path pom) throws IOException, SAXException, ParserConfigurationException {
        DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
        factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
        DocumentBuilder builder = factory.newDocumentBuilder();
        builder.setErrorHandler(new DefaultHandler());
        return builder.parse(pom.toFile());
    }
}
