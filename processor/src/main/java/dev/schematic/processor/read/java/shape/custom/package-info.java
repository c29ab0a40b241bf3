/** What takes the place of the ordinary rules: the user's mappings, serializers and converters. */
package dev.schematic.processor.read.java.shape.custom;
