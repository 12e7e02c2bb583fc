package org.kutta.api.geometry;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * Asks for a geometry in the form that a method needs. Requests are values: equal ones give equal views.
 *
 * @param <V> the view
 */
@ConsumerType
public interface ViewRequest<V> {
    Class<V> viewType();
}
