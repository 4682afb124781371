package org.inkfield.ui.markup.model;

import org.inkfield.annotation.item.Content;

/** A picture or a signature that is about to be placed, with its natural size in points. */
public record SizedPicture(Content content, double width, double height) {}
