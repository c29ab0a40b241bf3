/** What well-known methods of the JDK and of libraries do. Each is one row of the {@link dev.schematic.processor.read.java.code.library.ModelTable}. */
package dev.schematic.processor.read.java.code.library;
