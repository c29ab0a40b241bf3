package dev.schematic.springtest.contract;

import static dev.schematic.springtest.contract.UnusableContractException.COMPILE_AGAIN;

import dev.schematic.springtest.json.JsonText;
import dev.schematic.springtest.json.JsonValue;
import dev.schematic.springtest.json.SchemaValidator;
import java.io.IOException;
import java.math.BigInteger;
import java.net.URLDecoder;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What one compilation promised the front end. */
public final class Contract {
    private static final int VERSION = 1;
    private static final Pattern FRAMEWORK_CLASS = Pattern.compile(
            "(java|org\\.springframework\\.(beans|boot|context|core|data|hateoas|http|security|util|validation|web))\\..*");
    private static final String DEFINITIONS = "#/$defs/";

    private final Map<String, JsonValue> definitions;
    private final SchemaValidator validator;
    private final CompiledClasses compiled;
    private final List<Endpoint> endpoints = new ArrayList<>();
    private final Map<String, Schema> exported = new LinkedHashMap<>();

    private Contract(Path file, JsonValue document) {
        definitions = part(document, "$defs").entries();
        requireTargets(document);
        validator = new SchemaValidator(document);
        compiled = new CompiledClasses(file.toAbsolutePath(), part(document, "compiled"));
        for (JsonValue endpoint : part(document, "endpoints").items()) {
            JsonValue answer = endpoint.get("answer");
            List<String> parameterTypes = endpoint.list("parameterTypes").stream()
                    .map(JsonValue::asString)
                    .toList();
            Map<String, Schema> failures = new HashMap<>();
            JsonValue listed = endpoint.get("failures");
            if (listed != null) {
                listed.entries().forEach((status, body) -> failures.put(status, new Schema(this, body)));
            }
            endpoints.add(new Endpoint(
                    endpoint.text("route"),
                    endpoint.text("controller"),
                    endpoint.text("method"),
                    parameterTypes,
                    new Place(part(endpoint, Place.KEYWORD), parameterTypes, compiled),
                    answer == null ? null : new Schema(this, answer),
                    failures));
        }
        part(document, "exported").entries().forEach((name, schema) -> exported.put(name, new Schema(this, schema)));
    }

    /** Reads the file, and makes sure that it is about the classes in the folder or jar. */
    public static Contract read(Path file, Path classes) throws UnusableContractException {
        Contract contract;
        try {
            JsonValue document = JsonValue.addressed(JsonText.parse(Files.readString(file)));
            JsonValue version = part(document, "schematicContract");
            if (!version.isInteger()) {
                throw damaged(file, "its version is no whole number");
            } else if (!version.asInteger().equals(BigInteger.valueOf(VERSION))) {
                throw new UnusableContractException("The contract " + file + " has version " + version.asString()
                        + " of the format, but this schematic-spring-test reads version " + VERSION
                        + ". Give it the same version as schematic-processor.");
            }
            contract = new Contract(file, document);
        } catch (CharacterCodingException notUtf8) {
            throw damaged(file, "not UTF-8");
        } catch (IOException | IllegalArgumentException fault) {
            throw damaged(file, fault.getMessage());
        }
        contract.compiled.requireUnchanged(classes);
        return contract;
    }

    public List<Endpoint> endpoints() {
        return endpoints;
    }

    /** What is written for exactly each class, by its binary name. */
    public Map<String, Schema> exported() {
        return exported;
    }

    /** Whether it is one of the JDK's or Spring's classes. An application's own package may start as Spring's do. */
    public boolean isFrameworkClass(String className) {
        return FRAMEWORK_CLASS.matcher(className).matches() && !compiled.contains(className);
    }

    CompiledClasses compiled() {
        return compiled;
    }

    boolean fits(JsonValue schema, JsonValue value) {
        return validator.fits(schema, value);
    }

    static String nameIn(String reference) {
        return URLDecoder.decode(reference.replace(DEFINITIONS, ""), StandardCharsets.UTF_8);
    }

    @Nullable
    JsonValue definition(String name) {
        return definitions.get(name);
    }

    private void requireTargets(JsonValue value) {
        JsonValue reference = value.get("$ref");
        if (reference != null && reference.isString() && definition(nameIn(reference.asString())) == null) {
            throw new IllegalArgumentException("no " + reference.asString());
        }
        value.items().forEach(this::requireTargets);
        value.entries().values().forEach(this::requireTargets);
    }

    private static JsonValue part(JsonValue whole, String key) {
        JsonValue part = whole.get(key);
        if (part == null) {
            throw new IllegalArgumentException("no \"" + key + "\"");
        }
        return part;
    }

    private static UnusableContractException damaged(Path file, @Nullable String cause) {
        return new UnusableContractException(
                "The contract " + file + " cannot be read: " + cause + ". " + COMPILE_AGAIN);
    }
}
