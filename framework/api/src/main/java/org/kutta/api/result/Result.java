package org.kutta.api.result;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.Set;
import org.kutta.api.Diagnostic;

/** What a method found for one problem. */
public final class Result {
    private final Status status;
    private final Map<String, Value> values;
    private final List<Table> tables;
    private final List<FieldMesh> meshes;
    private final List<History> histories;
    private final List<Attachment> attachments;
    private final List<Diagnostic> diagnostics;
    private final Map<String, Object> outputs;
    private final byte[] restart;

    private Result(Status status, Builder builder) {
        this.status = status;
        values = status == Status.CONVERGED
                ? Collections.unmodifiableMap(new LinkedHashMap<>(builder.values))
                : Map.of();
        tables = List.copyOf(builder.tables);
        meshes = List.copyOf(builder.meshes);
        histories = List.copyOf(builder.histories);
        attachments = List.copyOf(builder.attachments);
        diagnostics = List.copyOf(builder.diagnostics);
        outputs = Map.copyOf(builder.outputs);
        restart = builder.restart;
        if (status != Status.CONVERGED
                && status != Status.CANCELLED
                && diagnostics.stream().noneMatch(Diagnostic::isError)) {
            throw new IllegalArgumentException("A result that is " + status.label() + " needs an error that says why");
        }
    }

    public static Builder builder() {
        return new Builder();
    }

    /** Returns a result with no answer. Unless it is cancelled, one diagnostic must be an error. */
    public static Result of(Status status, List<Diagnostic> diagnostics) {
        return builder().diagnostics(diagnostics).build(status);
    }

    public Status status() {
        return status;
    }

    /** Returns the values by name, in the method's order. There are none unless the run converged. */
    public Map<String, Value> values() {
        return values;
    }

    /** Returns a value, or throws {@link NoSuchElementException} with the reason why there is none. */
    public double value(String name) {
        Value value = values.get(name);
        if (value == null) {
            throw new NoSuchElementException("No " + name + " in a " + status.label() + " result: " + diagnostics);
        }
        return value.value();
    }

    public List<Table> tables() {
        return tables;
    }

    public Optional<Table> table(String name) {
        return tables.stream().filter(table -> table.name().equals(name)).findFirst();
    }

    public List<FieldMesh> meshes() {
        return meshes;
    }

    public List<History> histories() {
        return histories;
    }

    public List<Attachment> attachments() {
        return attachments;
    }

    public List<Diagnostic> diagnostics() {
        return diagnostics;
    }

    /** Returns what other steps may take as input, by the name of the method's output port. */
    public Map<String, Object> outputs() {
        return outputs;
    }

    /** Returns the state from which the same method can continue; empty if it keeps none. */
    public byte[] restart() {
        return restart.clone();
    }

    /** Returns a builder that holds everything in this result. */
    public Builder toBuilder() {
        Builder builder = new Builder().diagnostics(diagnostics);
        builder.values.putAll(values);
        builder.tables.addAll(tables);
        builder.meshes.addAll(meshes);
        builder.histories.addAll(histories);
        builder.attachments.addAll(attachments);
        builder.outputs.putAll(outputs);
        builder.restart = restart;
        return builder;
    }

    /** Collects a result. */
    public static final class Builder {
        private final Map<String, Value> values = new LinkedHashMap<>();
        private final List<Table> tables = new ArrayList<>();
        private final List<FieldMesh> meshes = new ArrayList<>();
        private final List<History> histories = new ArrayList<>();
        private final List<Attachment> attachments = new ArrayList<>();
        private final Set<Diagnostic> diagnostics = new LinkedHashSet<>();
        private final Map<String, Object> outputs = new HashMap<>();
        private byte[] restart = new byte[0];

        private Builder() {}

        /** Adds a value, which must be finite. */
        public Builder value(Quantity quantity, double value) {
            values.put(quantity.name(), new Value(quantity, value));
            return this;
        }

        public Builder table(Table table) {
            tables.add(table);
            return this;
        }

        public Builder mesh(FieldMesh mesh) {
            meshes.add(mesh);
            return this;
        }

        public Builder history(History history) {
            histories.add(history);
            return this;
        }

        public Builder attachment(Attachment attachment) {
            attachments.add(attachment);
            return this;
        }

        /** Adds a diagnostic, unless an equal one is there. */
        public Builder diagnostic(Diagnostic diagnostic) {
            diagnostics.add(diagnostic);
            return this;
        }

        public Builder diagnostics(List<Diagnostic> more) {
            diagnostics.addAll(more);
            return this;
        }

        /** Adds the value of an output port. It must be immutable and of a contract type. */
        public Builder output(String port, Object value) {
            outputs.put(port, value);
            return this;
        }

        /** Sets the restart state. It should begin with the method's own format version. */
        public Builder restart(byte[] state) {
            restart = state.clone();
            return this;
        }

        public Builder clearValues() {
            values.clear();
            return this;
        }

        public Builder clearTables() {
            tables.clear();
            return this;
        }

        public Builder clearMeshes() {
            meshes.clear();
            return this;
        }

        public Builder clearHistories() {
            histories.clear();
            return this;
        }

        public Builder clearAttachments() {
            attachments.clear();
            return this;
        }

        public Builder clearDiagnostics() {
            diagnostics.clear();
            return this;
        }

        public Builder clearOutputs() {
            outputs.clear();
            return this;
        }

        /** Returns the result. Unless it has converged it keeps no values, and unless it is cancelled it then needs an error. */
        public Result build(Status status) {
            return new Result(status, this);
        }
    }
}
