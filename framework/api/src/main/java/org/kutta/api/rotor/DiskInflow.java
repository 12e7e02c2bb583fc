package org.kutta.api.rotor;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.kutta.api.coupling.Relaxable;
import org.kutta.api.solver.Port;

/**
 * The flow that rotors would meet if they induced none themselves: the input port {@code inflow} of a propeller method.
 * Rotors left out meet the free stream.
 */
public record DiskInflow(List<Disk> disks) implements Relaxable<DiskInflow> {
    public static final Port PORT = new Port("inflow", DiskInflow.class, "The flow that the blades sweep through.");

    public DiskInflow {
        disks = List.copyOf(disks);
    }

    /**
     * The flow on the surface that one rotor's quarter-chord line sweeps.
     *
     * @param rotor the component's name
     * @param radii rising, in metres
     * @param azimuths a sample at each radius, for the first blade at azimuths 2πk/n with k from 0 to n − 1.
     *     Axisymmetric flow has n = 1.
     * @param paths none, or the streamline that leaves each radius. They displace the wake.
     */
    public record Disk(String rotor, List<Double> radii, List<List<Sample>> azimuths, List<Path> paths) {
        public Disk(String rotor, List<Double> radii, List<List<Sample>> azimuths) {
            this(rotor, radii, azimuths, List.of());
        }

        public Disk {
            paths = List.copyOf(paths);
            if (!paths.isEmpty() && paths.size() != radii.size()) {
                throw new IllegalArgumentException("Need a path from every radius of " + rotor + ", or none");
            }
            radii = List.copyOf(radii);
            azimuths = azimuths.stream().map(List::copyOf).toList();
            int count = radii.size();
            if (count == 0 || azimuths.isEmpty() || azimuths.stream().anyMatch(ray -> ray.size() != count)) {
                throw new IllegalArgumentException("Need a sample at every radius and azimuth of " + rotor);
            }
        }

        /** Interpolates linearly, and holds the innermost and outermost samples beyond them. */
        public Sample at(double radius, double azimuth) {
            double turns = azimuth / (2 * Math.PI);
            double place = (turns - Math.floor(turns)) * azimuths.size();
            int ray = (int) place;
            return along(azimuths.get(ray % azimuths.size()), radius)
                    .towards(along(azimuths.get((ray + 1) % azimuths.size()), radius), place - ray);
        }

        private Sample along(List<Sample> ray, double radius) {
            for (int i = 1; i < radii.size(); i++) {
                if (radius < radii.get(i)) {
                    double t = (radius - radii.get(i - 1)) / (radii.get(i) - radii.get(i - 1));
                    return ray.get(i - 1).towards(ray.get(i), Math.max(t, 0));
                }
            }
            return ray.get(ray.size() - 1);
        }
    }

    /**
     * The flow at one point, free stream included. Each number is a multiple of the free stream's speed, density or speed
     * of sound.
     *
     * @param axial aft along the shaft
     * @param radial away from the shaft
     * @param swirl in the direction in which the blade moves
     */
    public record Sample(double axial, double radial, double swirl, double density, double soundSpeed) {
        Sample towards(Sample other, double t) {
            return new Sample(
                    axial + t * (other.axial - axial),
                    radial + t * (other.radial - radial),
                    swirl + t * (other.swirl - swirl),
                    density + t * (other.density - density),
                    soundSpeed + t * (other.soundSpeed - soundSpeed));
        }
    }

    /**
     * Where the air goes after it has passed the disk. Time is measured by how far the free stream travels, in metres.
     *
     * @param times rising from 0
     * @param depths how far aft along the shaft it has gone at each
     * @param radii its distance from the shaft at each
     */
    public record Path(List<Double> times, List<Double> depths, List<Double> radii) {
        public Path {
            times = List.copyOf(times);
            depths = List.copyOf(depths);
            radii = List.copyOf(radii);
        }
    }

    /** Returns the inflow of the component of this name. */
    public Optional<Disk> disk(String name) {
        return disks.stream().filter(disk -> disk.rotor().equals(name)).findFirst();
    }

    /** Returns the numbers of every sample. */
    @Override
    public double[] flatten() {
        return disks.stream()
                .flatMap(disk -> disk.azimuths().stream())
                .flatMap(List::stream)
                .flatMapToDouble(
                        at -> DoubleStream.of(at.axial(), at.radial(), at.swirl(), at.density(), at.soundSpeed()))
                .toArray();
    }

    @Override
    public DiskInflow rebuild(double[] numbers) {
        DoubleBuffer in = DoubleBuffer.wrap(numbers);
        List<Disk> rebuilt = new ArrayList<>();
        for (Disk disk : disks) {
            List<List<Sample>> azimuths = new ArrayList<>();
            for (int k = 0; k < disk.azimuths().size(); k++) {
                List<Sample> ray = new ArrayList<>();
                for (int i = 0; i < disk.radii().size(); i++) {
                    ray.add(new Sample(in.get(), in.get(), in.get(), in.get(), in.get()));
                }
                azimuths.add(ray);
            }
            rebuilt.add(new Disk(disk.rotor(), disk.radii(), azimuths, disk.paths()));
        }
        return new DiskInflow(rebuilt);
    }
}
