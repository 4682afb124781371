/** Gathers a document's metadata, fonts, encryption and signatures for people to read. */
package org.inkfield.info;
