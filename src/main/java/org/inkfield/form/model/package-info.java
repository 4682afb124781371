/** A form's fields and widgets as read once from a document, and immutable sets of values over them. */
package org.inkfield.form.model;
