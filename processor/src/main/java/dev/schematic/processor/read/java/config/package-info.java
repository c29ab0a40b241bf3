/** The application's properties and YAML files, as Spring Boot reads them. They hold passwords: no message quotes them. */
package dev.schematic.processor.read.java.config;
