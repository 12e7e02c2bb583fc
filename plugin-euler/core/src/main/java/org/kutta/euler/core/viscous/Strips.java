package org.kutta.euler.core.viscous;

import java.util.List;

/**
 * The strips of a mesh's wings. Their faces may be the mesh's own, or stand for several of those.
 *
 * @param bareArea the planform area that has no strip, because something stands on it
 * @param read brings the strips' faces up to date with the flow
 * @param write hands their blowing to the mesh
 */
public record Strips(List<WingStrip> all, double bareArea, Runnable read, Runnable write) {}
