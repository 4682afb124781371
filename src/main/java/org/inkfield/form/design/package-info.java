/** Creates, changes and removes fields. */
package org.inkfield.form.design;
