/** The class files as the interpreter needs them: methods, fields, and which of them a name means. */
package dev.schematic.processor.read.java.code.program;
