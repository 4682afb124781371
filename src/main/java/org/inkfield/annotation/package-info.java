/** The pages' annotations: their lists, what all kinds have in common, and links. */
package org.inkfield.annotation;
