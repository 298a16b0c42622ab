package rastergrade;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.util.*;

/** Loads the student's classes anew, which gives every static field its first value again. */
final class Loader extends ClassLoader {
    private static final Map<String, byte[]> CODE = new TreeMap<>();

    static void read(File folder, String prefix) throws IOException {
        for (File file : folder.listFiles()) {
            String name = prefix + file.getName();
            if (file.isDirectory() && !name.equals("rastergrade")) read(file, name + ".");
            else if (name.endsWith(".class")) CODE.put(name.replaceAll(".class$", ""), Files.readAllBytes(file.toPath()));
        }
    }

    static boolean isStudents(Class<?> type) {
        return type.getClassLoader() instanceof Loader;
    }

    /** The classes that the graded file declares, in its order. */
    List<Class<?>> graded() throws ClassNotFoundException {
        List<Class<?>> found = new ArrayList<>();
        for (String simple : Job.classes) {
            for (String name : CODE.keySet()) {
                if (name.equals(simple) || name.endsWith("." + simple) || name.endsWith("$" + simple)) {
                    found.add(loadClass(name));
                }
            }
        }
        return found;
    }

    @Override
    protected synchronized Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        byte[] code = CODE.get(name);
        if (code == null) return super.loadClass(name, resolve);
        Class<?> loaded = findLoadedClass(name);
        return loaded != null ? loaded : defineClass(name, code, 0, code.length);
    }
}
