package org.kutta.kernel.store;

import java.io.IOException;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kutta.api.Variant;
import org.kutta.api.coupling.Codec;

/**
 * Stores the values of ports. It knows plain data and collections, and any class of the contracts that has a constructor
 * taking its fields in order, as records do. It loads no other class. The rest is left to a {@link Codec}.
 */
final class PortValues {
    private enum Tag {
        DOUBLE,
        INTEGER,
        LONG,
        FLAG,
        TEXT,
        DOUBLES,
        INTS,
        BYTES,
        ARRAY,
        LIST,
        SET,
        MAP,
        OPTIONAL,
        OPTIONAL_DOUBLE,
        ENUM,
        CODED,
        FIELDS
    }

    private static final String CONTRACTS = Variant.class.getPackageName() + ".";
    private static final int DEEPEST = 100;

    private static final Map<Class<?>, Tag> PLAIN = Map.ofEntries(
            Map.entry(Double.class, Tag.DOUBLE),
            Map.entry(Integer.class, Tag.INTEGER),
            Map.entry(Long.class, Tag.LONG),
            Map.entry(Boolean.class, Tag.FLAG),
            Map.entry(String.class, Tag.TEXT),
            Map.entry(double[].class, Tag.DOUBLES),
            Map.entry(int[].class, Tag.INTS),
            Map.entry(byte[].class, Tag.BYTES),
            Map.entry(Optional.class, Tag.OPTIONAL),
            Map.entry(OptionalDouble.class, Tag.OPTIONAL_DOUBLE));

    private final Codecs codecs;
    private final Map<Class<?>, Tag> tags = new HashMap<>(PLAIN);
    private final Map<Class<?>, List<Field>> fields = new HashMap<>();
    private int depth;

    PortValues(Codecs codecs) {
        this.codecs = codecs;
    }

    /** Returns a value's bytes, having made sure that they read back as they were written. */
    byte[] encode(Object value) throws IOException {
        Out first = new Out();
        write(value, first);
        Out second = new Out();
        write(decode(first.content()), second);
        if (!Arrays.equals(first.content(), second.content())) {
            throw new IOException(value.getClass().getName() + " does not read back as it was written");
        }
        return first.content();
    }

    Object decode(byte[] content) throws IOException {
        return read(new In(content));
    }

    private void write(@Nullable Object value, Out out) throws IOException {
        if (value == null || ++depth > DEEPEST) {
            throw new IOException("A value is null or holds itself");
        }
        Tag tag = tag(value);
        out.writeByte(Arrays.asList(Tag.values()).indexOf(tag));
        switch (tag) {
            case DOUBLE -> out.writeDouble((Double) value);
            case INTEGER -> out.writeInt((Integer) value);
            case LONG -> out.writeLong((Long) value);
            case FLAG -> out.writeBoolean((Boolean) value);
            case TEXT -> out.text((String) value);
            case DOUBLES -> out.doubles((double[]) value);
            case INTS -> out.ints((int[]) value);
            case BYTES -> out.bytes((byte[]) value);
            case ARRAY -> {
                out.text(value.getClass().getComponentType().getName());
                writeAll(Arrays.asList((Object[]) value), out);
            }
            case LIST, SET -> writeAll((Collection<?>) value, out);
            case MAP -> {
                writeAll(((Map<?, ?>) value).keySet(), out);
                writeAll(((Map<?, ?>) value).values(), out);
            }
            case OPTIONAL -> writeAll(((Optional<?>) value).stream().toList(), out);
            case OPTIONAL_DOUBLE ->
                out.doubles(((OptionalDouble) value).stream().toArray());
            case ENUM -> out.texts(List.of(((Enum<?>) value).getDeclaringClass().getName(), ((Enum<?>) value).name()));
            case CODED -> writeCoded(value, out);
            case FIELDS -> writeFields(value, out);
        }
        depth--;
    }

    private Tag tag(Object value) {
        return tags.computeIfAbsent(value.getClass(), type -> {
            if (codecs.of(value).isPresent()) {
                return Tag.CODED;
            }
            if (value instanceof Collection<?>) {
                return value instanceof Set<?> ? Tag.SET : Tag.LIST;
            }
            if (value instanceof Map<?, ?>) {
                return Tag.MAP;
            }
            return value instanceof Object[] ? Tag.ARRAY : value instanceof Enum<?> ? Tag.ENUM : Tag.FIELDS;
        });
    }

    private void writeAll(Collection<?> items, Out out) throws IOException {
        out.writeInt(items.size());
        for (Object item : items) {
            write(item, out);
        }
    }

    private void writeCoded(Object value, Out out) throws IOException {
        Codecs.Named named = codecs.of(value).orElseThrow();
        Out own = new Out();
        named.codec().write(value, own);
        out.text(named.name());
        out.bytes(own.content());
    }

    private void writeFields(Object value, Out out) throws IOException {
        Class<?> type = contract(value.getClass().getName());
        out.text(type.getName());
        try {
            for (Field field : fieldsOf(type)) {
                write(field.get(value), out);
            }
        } catch (IllegalAccessException e) {
            throw new IOException(e);
        }
    }

    private Object read(In in) throws IOException {
        return switch (Tag.values()[in.readByte()]) {
            case DOUBLE -> in.readDouble();
            case INTEGER -> in.readInt();
            case LONG -> in.readLong();
            case FLAG -> in.readBoolean();
            case TEXT -> in.text();
            case DOUBLES -> in.doubles();
            case INTS -> in.ints();
            case BYTES -> in.bytes();
            case ARRAY -> {
                Object[] none = (Object[]) Array.newInstance(itemType(in.text()), 0);
                yield readAll(in).toArray(none);
            }
            case LIST -> readAll(in);
            case SET -> Collections.unmodifiableSet(new LinkedHashSet<>(readAll(in)));
            case MAP -> readMap(in);
            case OPTIONAL -> readAll(in).stream().findFirst();
            case OPTIONAL_DOUBLE -> Arrays.stream(in.doubles()).findFirst();
            case ENUM -> readConstant(in.texts());
            case CODED -> codecs.named(in.text()).orElseThrow().codec().read(new In(in.bytes()));
            case FIELDS -> readFields(in);
        };
    }

    private List<Object> readAll(In in) throws IOException {
        List<Object> items = new ArrayList<>();
        for (int left = in.count(); left > 0; left--) {
            items.add(read(in));
        }
        return List.copyOf(items);
    }

    private Map<Object, Object> readMap(In in) throws IOException {
        List<Object> keys = readAll(in);
        List<Object> values = readAll(in);
        Map<Object, Object> map = new LinkedHashMap<>();
        for (int i = 0; i < keys.size(); i++) {
            map.put(keys.get(i), values.get(i));
        }
        return Collections.unmodifiableMap(map);
    }

    private static Object readConstant(List<String> typeAndName) throws IOException {
        return Arrays.stream(contract(typeAndName.get(0)).getEnumConstants())
                .filter(constant -> ((Enum<?>) constant).name().equals(typeAndName.get(1)))
                .findFirst()
                .orElseThrow();
    }

    private Object readFields(In in) throws IOException {
        Class<?> type = contract(in.text());
        List<Field> own = fieldsOf(type);
        Object[] values = new Object[own.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = read(in);
        }
        try {
            Constructor<?> constructor =
                    type.getDeclaredConstructor(own.stream().map(Field::getType).toArray(Class<?>[]::new));
            constructor.setAccessible(true);
            return constructor.newInstance(values);
        } catch (ReflectiveOperationException e) {
            throw new IOException(type.getName() + " cannot be made from its fields", e);
        }
    }

    private List<Field> fieldsOf(Class<?> type) {
        return fields.computeIfAbsent(type, unused -> {
            List<Field> own = Arrays.stream(type.getDeclaredFields())
                    .filter(field -> !Modifier.isStatic(field.getModifiers()))
                    .toList();
            own.forEach(field -> field.setAccessible(true));
            return own;
        });
    }

    private static Class<?> itemType(String name) throws IOException {
        for (Class<?> plain : PLAIN.keySet()) {
            if (plain.getName().equals(name)) {
                return plain;
            }
        }
        return name.startsWith("[") ? itemType(name.substring(1)).arrayType() : contract(name);
    }

    private static Class<?> contract(String name) throws IOException {
        try {
            if (name.startsWith(CONTRACTS)) {
                return Class.forName(name, false, Variant.class.getClassLoader());
            }
        } catch (ClassNotFoundException e) {
            throw new IOException(e);
        }
        throw new IOException(name + " is no contract type");
    }
}
