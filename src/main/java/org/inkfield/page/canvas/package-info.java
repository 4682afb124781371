/** Text, shapes and watermarks drawn onto pages and appearances. */
package org.inkfield.page.canvas;
