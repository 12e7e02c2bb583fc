package org.kutta.api.rotor;

import java.util.List;
import java.util.Optional;
import org.kutta.api.solver.Port;

/** What rotors do to the air, averaged over time: the input port {@code disks} of a solver with actuator disks. */
public record DiskLoading(List<Disk> disks) {
    public static final Port PORT =
            new Port("disks", DiskLoading.class, "The force and work of each rotor on the air.");

    public DiskLoading {
        disks = List.copyOf(disks);
    }

    /**
     * The loading of a disk whose axis is along x. Angles about it start at the top and run clockwise, seen from behind.
     *
     * @param rotor the component's name
     * @param edges the rising radii, in metres, between which its rings lie
     * @param rays the load on each ring, at angles 2πk/n for k from 0 to n − 1. An axisymmetric loading has n = 1.
     */
    public record Disk(String rotor, List<Double> edges, List<List<Load>> rays) {
        public Disk {
            edges = List.copyOf(edges);
            rays = rays.stream().map(List::copyOf).toList();
            int rings = edges.size() - 1;
            if (rings < 1 || rays.isEmpty() || rays.stream().anyMatch(ray -> ray.size() != rings)) {
                throw new IllegalArgumentException("Need a load for every ring and ray of " + rotor);
            }
        }
    }

    /**
     * The force on the air per area, in pascals, and the work per area, in W/m².
     *
     * @param axial aft
     * @param radial away from the axis
     * @param tangential clockwise, seen from behind
     */
    public record Load(double axial, double radial, double tangential, double work) {}

    /** Returns the loading of the component of this name. */
    public Optional<Disk> disk(String name) {
        return disks.stream().filter(disk -> disk.rotor().equals(name)).findFirst();
    }
}
