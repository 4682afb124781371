/** A sandbox for JavaScript, bounded in time and memory. It knows nothing of forms. Start at {@code Sandbox}. */
package org.inkfield.script;
