package org.kutta.geometry.surface;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.Vec3;
import org.kutta.api.geometry.SurfaceModel;
import org.kutta.geometry.assembly.Assembly;
import org.kutta.geometry.assembly.Hull;
import org.kutta.geometry.assembly.Lifter;
import org.kutta.geometry.assembly.Member;
import org.kutta.geometry.shape.Loft;
import org.kutta.geometry.shape.LoftPlace;

/** The last check of a mesh: it refuses components that overlap without a junction, and wakes that pierce surfaces. */
final class Interference {
    private record Item(String part, boolean wake, boolean imported, PanelTree tree) {}

    private Interference() {}

    /**
     * Checks generated patches against each other and against imported surfaces.
     *
     * @param symmetric whether the port side can be skipped
     * @throws InputException naming each pair of components that interferes
     */
    static void check(
            Assembly assembly, List<Patch> patches, List<SurfaceModel> imports, boolean symmetric, double rounding) {
        if (patches.isEmpty()) {
            return;
        }
        List<Item> items = items(patches, imports);
        if (symmetric) {
            items.removeIf(item -> item.tree.box().high().y() < -rounding);
        }

        Map<List<String>, Diagnostic> overlaps = buried(assembly, patches);
        Map<List<String>, Diagnostic> piercings = new LinkedHashMap<>();
        for (int i = 0; i < items.size(); i++) {
            for (int j = 0; j < i; j++) {
                Item a = items.get(items.get(i).wake ? i : j);
                Item b = items.get(items.get(i).wake ? j : i);
                Map<List<String>, Diagnostic> faults = a.wake ? piercings : overlaps;
                List<String> pair = Stream.of(a.part, b.part).sorted().toList();
                if (!b.wake && !(a.imported && b.imported) && !faults.containsKey(pair)) {
                    a.tree.crossing(b.tree, rounding).ifPresent(point -> faults.put(pair, fault(a, b, point)));
                }
            }
        }
        InputException.throwIfAnyError(List.copyOf((overlaps.isEmpty() ? piercings : overlaps).values()));
    }

    private static List<Item> items(List<Patch> patches, List<SurfaceModel> imports) {
        List<Item> items = new ArrayList<>();
        patches.forEach(p -> items.add(new Item(p.owner().part(), p.role().isWake(), false, PanelTree.of(p.grid()))));
        for (SurfaceModel model : imports) {
            model.networks()
                    .forEach(n -> items.add(new Item(n.part(), n.role().isWake(), true, PanelTree.of(n.grid()))));
            model.meshes().stream()
                    .filter(mesh -> mesh.triangles() > 0)
                    .forEach(mesh -> items.add(new Item(mesh.part(), false, true, PanelTree.of(mesh))));
        }
        return items;
    }

    /** Finds members that lie inside another, whose surfaces need not cross at all. */
    private static Map<List<String>, Diagnostic> buried(Assembly assembly, List<Patch> patches) {
        Map<List<String>, Diagnostic> faults = new LinkedHashMap<>();
        for (Patch patch : patches) {
            Vec3 point =
                    patch.grid().point(patch.grid().rows() / 2, patch.grid().columns() / 2);
            Stream.<Member>concat(assembly.hulls().stream(), assembly.lifters().stream())
                    .filter(other -> other != patch.owner() && !assembly.joined(other, patch.owner()))
                    .filter(other -> !patch.role().isWake() && holds(other, point))
                    .forEach(other -> faults.putIfAbsent(
                            Stream.of(patch.owner().part(), other.part())
                                    .sorted()
                                    .toList(),
                            overlap(patch.owner().part(), other.part(), point)));
        }
        return faults;
    }

    private static boolean holds(Member member, Vec3 point) {
        if (member instanceof Hull hull) {
            return hull.shape().clearance(point) < 0;
        }
        Loft loft = ((Lifter) member).loft();
        return LoftPlace.of(loft, point)
                .filter(place -> Math.abs(place.height()) < loft.halfThickness(place.chordFraction(), place.span()))
                .isPresent();
    }

    private static Diagnostic fault(Item a, Item b, Vec3 point) {
        if (!a.wake) {
            return overlap(a.part, b.part, point);
        }
        return Diagnostic.error(
                        "Its wake runs through '" + b.part + "' near " + point + " and cannot be steered clear.",
                        "Move one of them up, down or sideways, or further apart along x.")
                .on(a.part);
    }

    private static Diagnostic overlap(String part, String other, Vec3 point) {
        return Diagnostic.error(
                        "It overlaps " + (part.equals(other) ? "itself or its mirror image" : "'" + other + "'")
                                + " near " + point + ", and no junction can be made there.",
                        "Move them apart. Only a wing or fin whose whole root enters a body, wing or cowl is joined.")
                .on(part);
    }
}
