/**
 * Propellers: their shape and section data, and the loads, deflections and inflow that pass between steps.
 *
 * <p>Everything on a blade is given in the <b>rotor frame</b>, which turns with the first blade. Its origin is the
 * centre of the hub. Its x runs aft along the shaft, so thrust acts along −x. Its z is the first blade's pitch axis, root
 * to tip, and y = z × x. The <b>azimuth</b> is the angle through which that frame has turned, in the direction of
 * rotation, since z pointed up. With the shaft along the vehicle's x and at azimuth zero, it is parallel to vehicle axes.
 *
 * <p>A place along a blade is its <b>span</b>: the fraction, 0 at the root and 1 at the tip, of the length of the
 * unloaded quarter-chord line. A section keeps its span when the blade is pitched or deflected. Units are SI and radians.
 */
@Export
@Version("1.0.0")
@NullMarked
package org.kutta.api.rotor;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
