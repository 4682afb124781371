/** The incremental writer and the compacting one. ISO 32000-2, 7.5. */
package org.inkfield.file.write;
