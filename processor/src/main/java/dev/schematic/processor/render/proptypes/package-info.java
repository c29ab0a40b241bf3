/** PropTypes shapes. */
package dev.schematic.processor.render.proptypes;
