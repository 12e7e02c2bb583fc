package org.kutta.panel.higherorder.model;

import org.kutta.panel.core.influence.Element;
import org.kutta.panel.core.influence.Panel;

/**
 * One panel of the model.
 *
 * @param element in stretched space
 * @param shape the physical panel
 * @param startsWake whether its edge v = −1 lies on a sharp trailing edge
 * @param endsWake whether its edge v = 1 lies in the Trefftz plane
 */
public record Patch(Element element, Panel shape, Owner owner, boolean startsWake, boolean endsWake) {}
