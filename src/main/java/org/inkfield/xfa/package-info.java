/** Keeps the XFA data of a hybrid form in step with its fields. */
package org.inkfield.xfa;
