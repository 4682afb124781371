/** Text, marks, pictures and drawn signatures placed on a page, kept as annotations that stay editable and print. */
package org.inkfield.annotation.item;
