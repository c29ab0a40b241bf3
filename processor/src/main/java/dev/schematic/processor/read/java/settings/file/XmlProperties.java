package dev.schematic.processor.read.java.settings.file;

import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.model.Origin;
import dev.schematic.processor.read.java.element.ResourceFiles;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Properties;
import java.util.TreeSet;

/** The XML form of a properties file. The JDK's reader gives no lines, and fetches nothing. */
final class XmlProperties {
    private XmlProperties() {}

    static ConfigDocument parse(ResourceFiles.Found file) throws MalformedConfigException {
        Origin whole = new Origin.InFile(file.name(), 0, 0);
        byte[] bytes = new byte[file.content().remaining()];
        file.content().duplicate().get(bytes);
        Properties properties = new Properties();
        try {
            properties.loadFromXML(new ByteArrayInputStream(bytes));
        } catch (IOException malformed) {
            throw new MalformedConfigException(
                    Tag.SYNTAX,
                    whole,
                    "Spring Boot reads this file as XML properties, which it is not. Correct it, or give it another name.");
        }
        ConfigDocument document = new ConfigDocument();
        for (String key : new TreeSet<>(properties.stringPropertyNames())) {
            document.put(key, properties.getProperty(key), whole);
        }
        return document;
    }
}
