package org.kutta.api.result;

/** A scalar or vector at every point or every cell of a {@link FieldMesh}. */
public final class Field {
    /** Where the values sit. */
    public enum Site {
        POINT,
        CELL
    }

    private final Quantity quantity;
    private final Site site;
    private final int width;
    private final double[] values;

    /**
     * Creates a field of finite values.
     *
     * @param width 1 for a scalar, 3 for a vector, whose components are then adjacent
     */
    public Field(Quantity quantity, Site site, int width, double[] values) {
        this.quantity = quantity;
        this.site = site;
        this.width = width;
        this.values = values.clone();
        for (double value : this.values) {
            if (!Double.isFinite(value)) {
                throw new IllegalArgumentException(quantity.name() + " holds " + value);
            }
        }
    }

    public Quantity quantity() {
        return quantity;
    }

    public Site site() {
        return site;
    }

    /** Returns 1 for a scalar and 3 for a vector. */
    public int width() {
        return width;
    }

    /** Returns a copy of the values. */
    public double[] values() {
        return values.clone();
    }
}
