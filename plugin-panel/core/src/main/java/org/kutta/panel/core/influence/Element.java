package org.kutta.panel.core.influence;

/**
 * A panel and where its strengths come from. Strengths are numbered; neighbours share those of their common nodes, which
 * makes the doublet continuous.
 *
 * @param doublet the strength at each of the panel's nodes
 * @param source the strength of each source term; empty if it has none
 * @param encloses whether it is part of a closed surface
 * @param inSymmetryPlane whether it is its own mirror image
 */
@SuppressWarnings("ArrayRecordComponent") // read in hot loops and never compared
public record Element(Panel panel, int[] doublet, int[] source, boolean encloses, boolean inSymmetryPlane) {}
