/** The language between double braces: values, sections, expressions and formats, for Markdown and for layouts. */
package org.inkfield.compose.template;
