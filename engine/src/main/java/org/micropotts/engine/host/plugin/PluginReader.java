package org.micropotts.engine.host.plugin;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.micropotts.api.InputException;
import org.micropotts.api.Plugin;
import org.micropotts.engine.input.parameter.Parameter;
import org.micropotts.engine.input.parameter.ValueType;

/** Reads what a plugin class declares, and refuses a declaration that could not work. */
final class PluginReader {
    private PluginReader() {}

    static PluginType read(String className, ClassLoader loader, PluginJar jar) {
        try {
            Class<?> type = Class.forName(className, false, loader);
            Plugin declared = type.getAnnotation(Plugin.class);
            if (declared == null || !type.isRecord()) {
                throw new InputException(className + " must be a record with the annotation @Plugin");
            }
            PluginType plugin = new PluginType(kindOf(type), declared.name(), declared.description(), type, jar);
            if (!jar.builtIn()) {
                requireSound(plugin);
            }
            return plugin;
        } catch (UnsupportedClassVersionError e) {
            throw new InputException(
                    className + " was compiled for a newer Java than this one ("
                            + Runtime.version().feature() + "); compile it with --release 17",
                    e);
        } catch (ClassNotFoundException | NoClassDefFoundError | TypeNotPresentException e) {
            throw new InputException(className + " cannot be loaded, since a class is missing: " + e.getMessage(), e);
        } catch (LinkageError e) {
            throw new InputException(className + " cannot be loaded: " + e, e);
        }
    }

    private static PluginKind kindOf(Class<?> type) {
        List<PluginKind> kinds = new ArrayList<>();
        for (PluginKind kind : PluginKind.values()) {
            if (kind.extensionPoint().isAssignableFrom(type)) {
                kinds.add(kind);
            }
        }
        if (kinds.size() != 1) {
            throw new InputException(type.getName()
                    + " must implement exactly one of EnergyTerm, UpdateRule, Pattern, Gel, Measure and Output");
        }
        return kinds.get(0);
    }

    private static void requireSound(PluginType plugin) {
        if (!plugin.name().matches("\\p{L}[\\p{L}\\p{N}_-]*")) {
            throw new InputException("the name '" + plugin.name() + "' of "
                    + plugin.type().getName() + " must start with a letter and have only letters, digits and '-'");
        }
        for (Parameter parameter : plugin.parameters()) {
            String key = parameter.key();
            if (key.equals("type") || (key.equals("rotate") && plugin.kind() == PluginKind.PATTERN)) {
                throw new InputException(
                        plugin.type().getName() + " has a parameter '" + key + "', a key that micropotts reads itself");
            }
        }
        readGroups(new ValueType.Group(plugin.type()), new HashSet<>());
    }

    /** Reading a group's parameters is what checks them. */
    private static void readGroups(ValueType type, Set<ValueType> seen) {
        if (type instanceof ValueType.ListOf list) {
            readGroups(list.item(), seen);
        } else if (type instanceof ValueType.MapOf map) {
            readGroups(map.value(), seen);
        } else if (type instanceof ValueType.Group group && seen.add(group)) {
            group.parameters().forEach(parameter -> readGroups(parameter.type(), seen));
        }
    }
}
