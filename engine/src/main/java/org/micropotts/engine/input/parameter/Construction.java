package org.micropotts.engine.input.parameter;

import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.RecordComponent;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.micropotts.api.InputException;
import org.micropotts.api.Plugin;

/** A call of a record's canonical constructor that can be repeated. */
final class Construction<T> implements Supplier<T> {
    private final Class<T> type;
    private final @Nullable Object[] arguments;

    Construction(Class<T> type, @Nullable Object[] arguments) {
        this.type = type;
        this.arguments = arguments;
    }

    @Override
    public T get() {
        try {
            RecordComponent[] components = type.getRecordComponents();
            Class<?>[] types = new Class<?>[components.length];
            for (int i = 0; i < types.length; i++) {
                types[i] = components[i].getType();
            }
            Constructor<T> constructor = type.getDeclaredConstructor(types);
            constructor.setAccessible(true);
            return constructor.newInstance(arguments);
        } catch (InvocationTargetException e) {
            if (e.getTargetException() instanceof InputException refusal) {
                throw refusal;
            }
            throw new PluginFailure(name(), e.getTargetException());
        } catch (ReflectiveOperationException | LinkageError e) {
            throw new PluginFailure(name(), e.getCause() == null ? e : e.getCause());
        }
    }

    private String name() {
        Plugin plugin = type.getAnnotation(Plugin.class);
        return plugin == null ? type.getName() : "plugin '" + plugin.name() + "'";
    }
}
