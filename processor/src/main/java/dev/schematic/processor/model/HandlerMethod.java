package dev.schematic.processor.model;

import java.util.List;

/**
 * The Java method behind an endpoint, as the running application knows it.
 *
 * @param controller the binary name of the selected class or interface, which may have inherited the method
 * @param parameterTypes erased, as {@link Class#getTypeName()} has them for the nearest declaration
 * @param file the name of that declaration's source file, without folders; empty where it is not known
 * @param line counts from 1; 0 where it is not known
 */
public record HandlerMethod(String controller, String name, List<String> parameterTypes, String file, int line) {}
