package org.kutta.propfan.core.method;

import java.util.List;
import java.util.function.Consumer;
import org.kutta.api.result.Result;
import org.kutta.propfan.core.blade.RowLoads;

/**
 * What a method found at one setting of the blades.
 *
 * @param extras adds the method's own tables, meshes and messages, if this solution is the one to report
 */
public record Solution(List<RowLoads> rows, Consumer<Result.Builder> extras) {}
