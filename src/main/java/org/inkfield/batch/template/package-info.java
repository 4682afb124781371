/** What a batch fills: a form, a flat PDF with a layout, or Markdown; and which column goes where. */
package org.inkfield.batch.template;
