/** Workarounds for damaged files, apart from the clean readers. */
package org.inkfield.file.repair;
