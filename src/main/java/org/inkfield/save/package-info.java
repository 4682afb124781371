/** Whether a change may be made, and the finishing step that every save passes. */
package org.inkfield.save;
