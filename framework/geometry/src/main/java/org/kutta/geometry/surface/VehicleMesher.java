package org.kutta.geometry.surface;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.kutta.api.Diagnostic;
import org.kutta.api.geometry.SurfaceModel;
import org.kutta.geometry.assembly.Assembly;
import org.kutta.geometry.assembly.Hull;
import org.kutta.geometry.assembly.Lifter;
import org.kutta.geometry.assembly.Member;
import org.kutta.geometry.assembly.Root;
import org.kutta.geometry.assembly.Run;

/** Panels a whole assembly: chordwise counts first, then roots, bodies, lifting surfaces and wakes. */
final class VehicleMesher {
    private final Assembly assembly;
    private final Fineness fineness;
    private final FarField far;
    private final boolean halved;
    private final Consumer<Diagnostic> notes;
    private final Map<Member, List<Footprint>> footprints = new HashMap<>();
    private final Map<Lifter, Integer> cells = new HashMap<>();
    private final Map<Root, Rib> ribs = new HashMap<>();
    private final Map<Root, Seam> seams = new HashMap<>();
    private final List<Patch> patches = new ArrayList<>();

    /**
     * Prepares to mesh.
     *
     * @param halved whether the mesh must have grid lines on y = 0
     */
    VehicleMesher(Assembly assembly, SurfaceModel.Request request, boolean halved, Consumer<Diagnostic> notes) {
        this.assembly = assembly;
        this.halved = halved;
        this.notes = notes;
        fineness = new Fineness(assembly, request.refinement());
        far = FarField.behind(assembly, request.wakeDirection());
    }

    List<Patch> mesh() {
        assembly.lifters().forEach(lifter -> cells.put(lifter, fineness.chordwise(lifter)));
        Map<Hull, BodyRows> rows = agreeOnCounts();
        rows.forEach(this::meshBody);
        for (Lifter host : assembly.lifters()) {
            for (Footprint print : printsOn(host)) {
                ribs.put(print.root(), print.rib(cellsOf(print.root().guest())));
            }
        }
        List<RunPanels> runs = assembly.runs().stream().map(this::meshRun).toList();
        Wakes wakes = new Wakes(assembly, runs, seams, List.copyOf(patches), far, fineness, notes);
        runs.forEach(run -> patches.addAll(wakes.patches(run)));
        return patches;
    }

    /**
     * Matches counts across junctions. A host has at least as many cells along a root as its guest. Where the roots of
     * tail and fin overlap in x, the body's rows serve both, and each takes all the rows along it.
     */
    private Map<Hull, BodyRows> agreeOnCounts() {
        raiseHosts();
        Map<Lifter, Integer> wanted = new HashMap<>(cells);
        Map<Lifter, Integer> offered = new HashMap<>();
        bodyRows(wanted)
                .forEach((hull, rows) -> printsOn(hull)
                        .forEach(print -> offered.merge(print.root().guest(), rows.cellsAlong(print), Math::min)));
        cells.putAll(offered);
        raiseHosts();
        return bodyRows(wanted);
    }

    private void raiseHosts() {
        // Each pass carries the counts one link further along any chain of guests and hosts.
        for (int pass = 0; pass < assembly.lifters().size(); pass++) {
            for (Lifter host : assembly.lifters()) {
                for (Footprint print : printsOn(host)) {
                    cells.merge(
                            host, Junction.cellsFor(print, cellsOf(print.root().guest()), fineness), Math::max);
                }
            }
        }
    }

    private Map<Hull, BodyRows> bodyRows(Map<Lifter, Integer> wanted) {
        Map<Hull, BodyRows> rows = new LinkedHashMap<>();
        for (Hull hull : assembly.hulls()) {
            rows.put(hull, new BodyRows(hull.shape(), perRoot(hull, wanted), perRoot(hull, cells), fineness));
        }
        return rows;
    }

    private Map<Footprint, Integer> perRoot(Hull hull, Map<Lifter, Integer> counts) {
        Map<Footprint, Integer> perRoot = new LinkedHashMap<>();
        printsOn(hull)
                .forEach(print -> perRoot.put(
                        print, Objects.requireNonNull(counts.get(print.root().guest()))));
        return perRoot;
    }

    private void meshBody(Hull hull, BodyRows rows) {
        List<Seam> rooted = new ArrayList<>();
        for (Footprint print : printsOn(hull)) {
            Rib rib = print.rib(Seam.wraps(rows, print, cellsOf(print.root().guest())));
            Seam seam = Seam.through(hull.shape(), rows, print, rib);
            ribs.put(print.root(), rib);
            seams.put(print.root(), seam);
            rooted.add(seam);
        }
        boolean cut = halved && hull.shape().origin().y() == 0;
        SeamLayout layout = new SeamLayout(hull, rows, rooted, cut, far.direction(), notes);
        patches.addAll(new BodyPanels(hull, rows, fineness).patches(layout.seams(), far));
    }

    private RunPanels meshRun(Run run) {
        Lifter lifter = run.lifter();
        double from = run.start().isPresent() ? run.from() : Double.NEGATIVE_INFINITY;
        double to = run.end().isPresent() ? run.to() : Double.POSITIVE_INFINITY;
        List<Junction> junctions = Junction.on(lifter.loft(), printsOn(lifter), ribs, cellsOf(lifter)).stream()
                .filter(junction -> junction.span() > from && junction.span() < to)
                .toList();
        RunPanels panels = new RunPanels(run, junctions, ribs, cellsOf(lifter), fineness);
        patches.addAll(panels.patches(fineness));
        for (Junction junction : junctions) {
            if (junction.needsCap()) {
                Root root = junction.roots().get(0);
                patches.add(RunPanels.cap(
                        root.guest(), Objects.requireNonNull(ribs.get(root)), -root.direction(), fineness));
            }
        }
        return panels;
    }

    private List<Footprint> printsOn(Member host) {
        return footprints.computeIfAbsent(
                host, key -> assembly.rootsOn(key).stream().map(Footprint::of).toList());
    }

    private int cellsOf(Lifter lifter) {
        return Objects.requireNonNull(cells.get(lifter));
    }
}
