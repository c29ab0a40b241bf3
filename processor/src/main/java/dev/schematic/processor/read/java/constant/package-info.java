/** Works out values without running code, from source or from class files. What it cannot prove, it calls unknown. */
package dev.schematic.processor.read.java.constant;
