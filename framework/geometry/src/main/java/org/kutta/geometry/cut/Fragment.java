package org.kutta.geometry.cut;

/** The part of a triangle that lies in a box or in one of its regions. */
@SuppressWarnings("ArrayRecordComponent") // never compared
record Fragment(int triangle, double[] polygon) {}
