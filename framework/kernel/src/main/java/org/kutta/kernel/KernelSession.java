package org.kutta.kernel;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.kutta.api.Diagnostic;
import org.kutta.api.coupling.Scheme;
import org.kutta.api.engine.InstalledMethod;
import org.kutta.api.engine.Monitor;
import org.kutta.api.engine.Outcome;
import org.kutta.api.engine.Request;
import org.kutta.api.engine.Review;
import org.kutta.api.engine.Session;
import org.kutta.api.engine.Shape;
import org.kutta.api.engine.Store;
import org.kutta.api.engine.Verdict;
import org.kutta.api.engine.Vocabulary;
import org.kutta.api.engine.Worker;
import org.kutta.api.geometry.Geometry;
import org.kutta.api.input.Node;
import org.kutta.api.input.Option;
import org.kutta.api.solver.Description;
import org.kutta.api.solver.Solver;
import org.kutta.api.study.Driver;
import org.kutta.api.validation.ValidationSuite;
import org.kutta.kernel.input.CaseFile;
import org.kutta.kernel.input.Findings;
import org.kutta.kernel.input.Sources;
import org.kutta.kernel.model.Vocabularies;
import org.kutta.kernel.output.Writers;
import org.kutta.kernel.registry.Lease;
import org.kutta.kernel.registry.Offer;
import org.kutta.kernel.registry.Providers;
import org.kutta.kernel.remote.JobTaker;
import org.kutta.kernel.run.Checker;
import org.kutta.kernel.run.Run;
import org.kutta.kernel.run.Shapes;
import org.kutta.kernel.store.RunStore;
import org.kutta.kernel.store.Shelves;

/** Every kind of work, on one lease. */
public final class KernelSession implements Session {
    private static final List<Class<?>> ROLES = List.of(Solver.class, Driver.class, Scheme.class);

    private final Lease lease;
    private final Map<String, String> core;
    private boolean closed;

    /**
     * Takes over a lease.
     *
     * @param core the kernel's own name and version, for provenance
     */
    public KernelSession(Lease lease, Map<String, String> core) {
        this.lease = lease;
        this.core = core;
    }

    @Override
    public List<InstalledMethod> methods() {
        List<InstalledMethod> methods = new ArrayList<>();
        for (Class<?> type : ROLES) {
            for (Offer<?> offer : lease.offers(type)) {
                methods.add(describe(offer));
            }
        }
        return methods;
    }

    @Override
    public InstalledMethod method(String id) {
        Class<?> role = Solver.class;
        for (Class<?> type : ROLES) {
            if (lease.offers(type).stream().anyMatch(offer -> offer.id().equalsIgnoreCase(id.split("@", 2)[0]))) {
                role = type;
                break;
            }
        }
        return describe(new Providers(lease).find(role, id, "method"));
    }

    private static InstalledMethod describe(Offer<?> offer) {
        String bundle = offer.plugin().name();
        if (offer.service() instanceof Solver solver) {
            return new InstalledMethod(solver.description(), offer.version(), bundle, InstalledMethod.Role.SOLVER);
        }
        if (offer.service() instanceof Driver driver) {
            return new InstalledMethod(driver.description(), offer.version(), bundle, InstalledMethod.Role.DRIVER);
        }
        Scheme scheme = (Scheme) offer.service();
        Description about = Description.of(scheme.id(), scheme.summary())
                .withOptions(scheme.options().toArray(new Option[0]));
        return new InstalledMethod(about, offer.version(), bundle, InstalledMethod.Role.SCHEME);
    }

    @Override
    public Vocabulary vocabulary() {
        return Vocabularies.of(new Providers(lease), methods());
    }

    @Override
    public Node.Mapping read(Request request) {
        Findings findings = new Findings();
        Node.Mapping written = CaseFile.written(request, new Sources(request, new Providers(lease)), findings);
        findings.throwIfAnyError();
        return written;
    }

    @Override
    public List<Store.Entry> stored(Store store) {
        return new Shelves(store.folder()).list();
    }

    @Override
    public List<Store.Entry> prune(Store store, Instant before) throws IOException {
        try {
            return new Shelves(store.folder()).prune(store.limit(), before);
        } catch (IOException e) {
            throw new IOException("'" + store.folder() + "' could not be pruned: " + Writers.reason(e), e);
        }
    }

    @Override
    public Review check(Request request, Monitor monitor) {
        return Checker.check(request, new Providers(lease), monitor);
    }

    @Override
    public Outcome run(Request request, Monitor monitor) {
        return Run.execute(request, lease, core, monitor);
    }

    @Override
    public Worker worker(Path scratch, int threads, Optional<Store> store, Monitor monitor) {
        return new JobTaker(lease, scratch, threads, store.map(RunStore::new).orElse(null), monitor);
    }

    @Override
    public Shape shape(Request request) {
        return Shapes.find(request, new Providers(lease));
    }

    @Override
    public Geometry geometry(Request request) {
        return Shapes.geometry(request, new Providers(lease));
    }

    @Override
    public List<Verdict> validate(String id, Path data, int threads, Monitor monitor) {
        return new Validation(this, data, threads, monitor).run(new Providers(lease).all(ValidationSuite.class), id);
    }

    @Override
    public <T> void write(T value, Class<T> type, String extension, OutputStream out) throws IOException {
        new Writers(new Providers(lease)).write(value, type, extension, out);
    }

    @Override
    public <T> void save(T value, Class<T> type, Path file) throws IOException {
        try {
            new Writers(new Providers(lease)).save(value, type, file);
        } catch (IOException e) {
            throw new IOException("'" + file + "' could not be written: " + Writers.reason(e), e);
        }
    }

    @Override
    public List<Diagnostic> brokenServices() {
        return lease.broken();
    }

    @Override
    public synchronized void close() {
        if (!closed) {
            closed = true;
            lease.release();
        }
    }
}
