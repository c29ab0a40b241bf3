package dev.schematic.processor.read.java.settings.file;

import static java.util.Objects.requireNonNull;

import dev.schematic.processor.diagnostic.Diagnostics;
import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.model.Origin;
import dev.schematic.processor.read.java.element.ResourceFiles;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Finds the application's files, and puts their documents in Boot's order. */
public final class ConfigFiles {
    private static final List<ConfigLocation> STANDARD =
            List.of(ConfigLocation.folder(""), ConfigLocation.folder("config/"));

    private final ResourceFiles resources;
    private final List<String> propertySources;
    private final Diagnostics diagnostics;
    private final Map<String, Optional<List<ConfigDocument>>> parsed = new HashMap<>();

    /** The property sources are the locations in {@code @PropertySource}, which are weaker than all others. */
    public ConfigFiles(ResourceFiles resources, List<String> propertySources, Diagnostics diagnostics) {
        this.propertySources = propertySources;
        this.resources = resources;
        this.diagnostics = diagnostics;
    }

    /** The profiles that are given take the place of those that the files activate. */
    public ApplicationConfig read(List<String> statedProfiles) {
        ApplicationConfig base = new ApplicationConfig(new Pass(null).documents(), List.of(), null);
        ActiveProfiles profiles = new ActiveProfiles(base, statedProfiles);
        return withPropertySources(
                new ApplicationConfig(new Pass(profiles.names()).documents(), profiles.names(), profiles.open()));
    }

    private ApplicationConfig withPropertySources(ApplicationConfig config) {
        List<ConfigDocument> documents = new ArrayList<>();
        for (String written : propertySources) {
            String resolved = config.resolve(written);
            ConfigLocation location =
                    resolved == null ? null : ConfigLocation.parse(resolved.replaceFirst("^/", ""), "");
            for (String extension :
                    location == null || location.isFolder() ? List.<String>of() : location.extensions()) {
                documents.addAll(parse(requireNonNull(location), extension).orElse(List.of()));
            }
        }
        documents.addAll(config.documents());
        return new ApplicationConfig(documents, config.profiles(), config.openProfiles());
    }

    /** Where the profiles are left to run time, if one of them would have the reading come out differently; otherwise null. */
    public @Nullable Origin openProfilesThatMatter(
            ApplicationConfig config, Function<ApplicationConfig, Object> reading) {
        Origin open = config.openProfiles();
        if (open == null) {
            return null;
        }
        Object without = reading.apply(config);
        ConfigFiles quiet = new ConfigFiles(resources, propertySources, new Diagnostics());
        for (String profile : knownProfiles()) {
            ApplicationConfig other = quiet.read(List.of(profile));
            if (!without.equals(reading.apply(new ApplicationConfig(other.documents(), other.profiles(), open)))) {
                return open;
            }
        }
        return null;
    }

    private Set<String> knownProfiles() {
        Set<String> profiles = new TreeSet<>();
        for (ConfigLocation location : STANDARD) {
            for (String name : resources.namesIn(location.folder())) {
                if (name.matches("application-.+\\.(properties|ya?ml|xml)")) {
                    profiles.add(name.substring("application-".length(), name.lastIndexOf('.')));
                }
            }
        }
        for (Optional<List<ConfigDocument>> file : parsed.values()) {
            for (ConfigDocument document : file.orElse(List.of())) {
                for (String expression : conditionsOf(document)) {
                    profiles.addAll(List.of(expression.split("[()&|!\\s]+", -1)));
                }
            }
        }
        profiles.remove("");
        return profiles;
    }

    private static List<String> conditionsOf(ConfigDocument document) {
        List<String> expressions = new ArrayList<>();
        // The second is the spelling before Boot 2.4.
        for (String key : List.of("spring.config.activate.onprofile", "spring.profiles")) {
            for (ConfigValue value : ApplicationConfig.EMPTY.itemsOf(document, key)) {
                expressions.add(Objects.requireNonNullElse(value.text(), ""));
            }
        }
        return expressions;
    }

    /** Empty where there is no such file. A malformed one is reported, and has no documents. */
    private Optional<List<ConfigDocument>> parse(ConfigLocation location, String extension) {
        return parsed.computeIfAbsent(location.pathWith(extension), path -> {
            try {
                ResourceFiles.Found file = resources.find(path);
                return file == null
                        ? Optional.empty()
                        : Optional.of(
                                switch (extension.toLowerCase(Locale.ROOT)) {
                                    case "yaml", "yml" -> YamlDocuments.parse(file.name(), ConfigText.ofYaml(file));
                                    case "xml" -> List.of(XmlProperties.parse(file));
                                    default ->
                                        PropertiesDocuments.parse(
                                                file.name(), ConfigText.ofProperties(file, location.encoding()));
                                });
            } catch (MalformedConfigException malformed) {
                malformed.report(diagnostics);
            } catch (IOException unreadable) {
                diagnostics.error(
                        Tag.CANNOT_READ,
                        new Origin.InFile(String.valueOf(unreadable.getMessage()), 0, 0),
                        "This file cannot be read. Check its permissions.");
            }
            return Optional.of(List.of());
        });
    }

    /** One walk through the files and their imports. */
    private final class Pass {
        /** Null before they are known, when a document with a condition does not count. */
        private final @Nullable List<String> profiles;

        private final List<ConfigDocument> documents = new ArrayList<>();
        private final List<List<ConfigLocation>> withProfileFiles = new ArrayList<>();
        private final Set<String> seen = new HashSet<>();
        private boolean forProfiles;

        Pass(@Nullable List<String> profiles) {
            this.profiles = profiles;
        }

        /** The weakest first. */
        List<ConfigDocument> documents() {
            for (ConfigLocation location : STANDARD) {
                load(location);
            }
            // What an import has for a profile is stronger than the application's own file for it.
            withProfileFiles.add(0, STANDARD);
            forProfiles = true;
            withProfileFiles.forEach(this::loadProfileFiles);
            return documents;
        }

        private void loadProfileFiles(List<ConfigLocation> group) {
            for (String profile : profiles == null ? List.<String>of() : profiles) {
                group.forEach(location -> load(location.forProfile(profile)));
            }
        }

        /** Returns whether there is such a file. */
        private boolean load(ConfigLocation location) {
            boolean found = false;
            for (String extension : location.extensions()) {
                Optional<List<ConfigDocument>> file = parse(location, extension);
                found |= file.isPresent();
                for (ConfigDocument document :
                        seen.add(location.pathWith(extension)) ? file.orElse(List.of()) : List.<ConfigDocument>of()) {
                    if (isActive(document)) {
                        documents.add(document);
                        loadImports(document, location.folder());
                    }
                }
            }
            return found;
        }

        private boolean isActive(ConfigDocument document) {
            List<String> conditions = conditionsOf(document);
            ConfigValue platform = document.values().get("spring.config.activate.oncloudplatform");
            return (platform == null || "none".equalsIgnoreCase(platform.text()))
                    && (conditions.isEmpty() || (profiles != null && ProfileExpression.anyHolds(conditions, profiles)));
        }

        private void loadImports(ConfigDocument document, String folder) {
            if (document.itemsOf("spring.config.import").isEmpty()) {
                return;
            }
            for (ConfigValue item :
                    new ApplicationConfig(documents, List.of(), null).itemsOf(document, "spring.config.import")) {
                String written = item.text();
                ConfigLocation location = written == null ? null : ConfigLocation.parse(written, folder);
                if (written == null || location == null) {
                    continue;
                }
                if (!load(location) && !location.isFolder() && !written.startsWith("optional:")) {
                    diagnostics.warning(
                            Tag.UNREAD_CONFIGURATION,
                            item.origin(),
                            "A file that this line imports is not on the compiler's class path, so what it says of the JSON is not known. Put it there, or state its settings with the options naming, include and dates, and add -Aschematic.suppress=unread-configuration.");
                }
                if (forProfiles || !conditionsOf(document).isEmpty()) {
                    // Boot knows the profiles by now, and takes an import's files for them together with it.
                    loadProfileFiles(List.of(location));
                } else {
                    withProfileFiles.add(List.of(location));
                }
            }
        }
    }
}
