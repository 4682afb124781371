/** Finding objects in a sound file. ISO 32000-2, 7.5. */
package org.inkfield.file.xref;
