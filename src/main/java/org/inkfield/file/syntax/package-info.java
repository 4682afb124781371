/** Reading and writing the syntax of objects. ISO 32000-2, 7.2 and 7.3. */
package org.inkfield.file.syntax;
