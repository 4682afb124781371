/** Reads Markdown with front matter, fields and placeholders. */
package org.inkfield.compose.markdown;
