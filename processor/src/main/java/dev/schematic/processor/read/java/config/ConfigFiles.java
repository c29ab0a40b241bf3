package dev.schematic.processor.read.java.config;

import dev.schematic.processor.diagnostic.Diagnostics;
import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.diagnostic.UnreadableFileException;
import dev.schematic.processor.model.Origin;
import dev.schematic.processor.read.java.element.ResourceFiles;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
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
        ActiveProfiles active = new ActiveProfiles(new Pass(null).documents(), statedProfiles);
        ApplicationConfig config = active.configOf(profiles -> new Pass(profiles).documents());
        List<ConfigDocument> documents = new ArrayList<>();
        for (String written : propertySources) {
            String resolved = config.resolve(written);
            ConfigLocation location =
                    resolved == null ? null : ConfigLocation.parse(resolved.replaceFirst("^/", ""), "");
            if (location != null && !location.isFolder()) {
                documents.addAll(parse(location, location.extensions().get(0)).orElse(List.of()));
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
        parsed.values().stream()
                .flatMap(file -> file.orElse(List.of()).stream())
                .flatMap(document -> document.conditions().stream())
                .forEach(expression -> profiles.addAll(List.of(expression.split("[()&|!\\s]+", -1))));
        profiles.remove("");
        return profiles;
    }

    /** Empty where there is no such file. A malformed one is reported, and has no documents. */
    private Optional<List<ConfigDocument>> parse(ConfigLocation location, String extension) {
        return parsed.computeIfAbsent(location.pathWith(extension), path -> {
            try {
                ResourceFiles.Found file = resources.find(path);
                return file == null ? Optional.empty() : Optional.of(documentsIn(file, extension, location.encoding()));
            } catch (UnreadableFileException malformed) {
                malformed.reportTo(diagnostics);
            } catch (IOException unreadable) {
                Origin file = new Origin.InFile(String.valueOf(unreadable.getMessage()), 0, 0);
                diagnostics.error(Tag.CANNOT_READ, file, "This file cannot be read. Check its permissions.");
            }
            return Optional.of(List.of());
        });
    }

    private static List<ConfigDocument> documentsIn(
            ResourceFiles.Found file, String format, @Nullable Charset encoding) {
        return switch (format.toLowerCase(Locale.ROOT)) {
            case "yaml", "yml" -> YamlDocuments.parse(file);
            case "xml" -> PropertiesDocuments.parseXml(file);
            default -> PropertiesDocuments.parse(file, encoding);
        };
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
            STANDARD.forEach(this::load);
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
                boolean isNew = seen.add(location.pathWith(extension));
                for (ConfigDocument document : file.orElse(List.of())) {
                    if (isNew && isActive(document)) {
                        documents.add(document);
                        loadImports(document, location.folder());
                    }
                }
            }
            return found;
        }

        private boolean isActive(ConfigDocument document) {
            List<String> conditions = document.conditions();
            ConfigValue platform = document.values().get("spring.config.activate.oncloudplatform");
            return (platform == null || "none".equalsIgnoreCase(platform.text()))
                    && (conditions.isEmpty() || (profiles != null && ProfileExpression.anyHolds(conditions, profiles)));
        }

        private void loadImports(ConfigDocument document, String folder) {
            ApplicationConfig soFar = new ApplicationConfig(documents, List.of(), null);
            for (ConfigValue item : soFar.itemsOf(document, "spring.config.import")) {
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
                if (forProfiles || !document.conditions().isEmpty()) {
                    // Boot knows the profiles by now, and takes an import's files for them together with it.
                    loadProfileFiles(List.of(location));
                } else {
                    withProfileFiles.add(List.of(location));
                }
            }
        }
    }
}
