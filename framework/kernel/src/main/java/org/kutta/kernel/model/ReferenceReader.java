package org.kutta.kernel.model;

import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kutta.api.geometry.Reference;
import org.kutta.api.input.Dimension;
import org.kutta.api.input.Option;
import org.kutta.api.input.Range;
import org.kutta.api.input.Settings;
import org.kutta.kernel.input.Findings;

/** Completes the {@code reference} of a case from its components. */
final class ReferenceReader {
    static final List<Option> OPTIONS = List.of(
            Option.number("area", Dimension.AREA, "Reference area of the whole vehicle.")
                    .within(Range.POSITIVE),
            Option.number("chord", Dimension.LENGTH, "Reference length for pitch.")
                    .within(Range.POSITIVE),
            Option.number("span", Dimension.LENGTH, "Reference length for roll and yaw.")
                    .within(Range.POSITIVE),
            Option.vector("point", Dimension.LENGTH, "Centre of moments and of rotation."));

    private ReferenceReader() {}

    static Reference complete(Settings given, Collection<GeometryReader.Entry> components, Findings findings) {
        Reference offered = offered(components);
        if (offered == null && !components.isEmpty() && findings.errors() == 0) {
            List<String> missing = Stream.of("area", "chord", "span")
                    .filter(key -> !given.has(key))
                    .toList();
            if (!missing.isEmpty()) {
                findings.note(
                        given.origin(),
                        "No component offers reference quantities, so 1 is taken for: " + String.join(", ", missing)
                                + ". Set them under 'reference'.");
            }
        }
        Reference fallback = offered == null ? Reference.UNIT : offered;
        return new Reference(
                given.has("area") ? given.number("area") : fallback.area(),
                given.has("chord") ? given.number("chord") : fallback.chord(),
                given.has("span") ? given.number("span") : fallback.span(),
                given.has("point") ? given.vector("point") : fallback.point());
    }

    /** Takes the offer of the highest-ranking type, and the largest area among equals. */
    private static @Nullable Reference offered(Collection<GeometryReader.Entry> components) {
        Reference best = null;
        int bestRank = 0;
        for (GeometryReader.Entry entry : components) {
            Reference offer =
                    entry.part() == null ? null : entry.part().reference().orElse(null);
            if (offer != null
                    && (best == null
                            || entry.rank() > bestRank
                            || (entry.rank() == bestRank && offer.area() > best.area()))) {
                best = offer;
                bestRank = entry.rank();
            }
        }
        return best;
    }
}
