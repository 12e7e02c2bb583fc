/** PAN AIR A502 input decks, read as geometry and as cases. */
@NullMarked
package org.kutta.formats.deck;

import org.jspecify.annotations.NullMarked;
