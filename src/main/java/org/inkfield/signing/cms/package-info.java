/** A signature's value, with its time stamp. The product's only use of the network is here. */
package org.inkfield.signing.cms;
