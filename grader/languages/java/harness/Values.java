package rastergrade;

import java.awt.Color;
import java.lang.reflect.*;
import java.util.*;

/** Makes arguments and objects of the types that the student's code declares. */
final class Values {
    /** What a constructor's numbers are given. They are usually a width and a height. */
    static final int SIZE = 500;

    static Object argument(List<String> how, Class<?> type, Call call, Class<?> owner, Object self) throws Exception {
        switch (how.get(1)) {
            case "input": return number(arg(call, how, 2), type);
            case "paint": return paint((int) arg(call, how, 2), type);
            case "point": return point(arg(call, how, 2), arg(call, how, 3), type);
            case "literal": return literal(how.get(2), type, owner, self);
            case "colour": return colour(type);
            default:
                if (type.isArray()) throw Stop.unsupported("an array to draw in");
                return anyOf(type, 0);
        }
    }

    private static double arg(Call call, List<String> how, int field) {
        return call.args[Integer.parseInt(how.get(field))];
    }

    private static Object number(double value, Class<?> type) {
        if (type == int.class || type == Integer.class) return (int) value;
        if (type == long.class || type == Long.class) return (long) value;
        if (type == float.class || type == Float.class) return (float) value;
        if (type == short.class || type == Short.class) return (short) value;
        if (type == String.class) return value == (long) value ? Long.toString((long) value) : Double.toString(value);
        if (type == byte.class) return (byte) value;
        if (type == char.class) return (char) value;
        if (type == boolean.class) return value == 1;
        if (type == double.class || type.isAssignableFrom(Double.class)) return value;
        throw Stop.unsupported("a number of the type " + type.getSimpleName());
    }

    private static Object colour(Class<?> type) throws Exception {
        if (type == int.class && Job.usesWindows() && Job.showsColours() && Job.usesAny("setRGB", "getRaster")) {
            return Palette.GIVEN.getRGB();
        }
        return type.isPrimitive() ? number(1, type) : anyOf(type, 0);
    }

    private static Object paint(int colour, Class<?> type) {
        return type.getName().equals("java.awt.Color") ? Palette.colour(colour) : number(Palette.asInt(colour), type);
    }

    private static Object point(double x, double y, Class<?> type) throws Exception {
        if (type.isArray()) {
            Object pair = Array.newInstance(type.getComponentType(), 2);
            Array.set(pair, 0, number(x, type.getComponentType()));
            Array.set(pair, 1, number(y, type.getComponentType()));
            return pair;
        }
        if (type.getName().equals("java.awt.geom.Point2D")) return new java.awt.geom.Point2D.Double(x, y);
        for (Constructor<?> maker : type.getDeclaredConstructors()) {
            Class<?>[] takes = maker.getParameterTypes();
            if (takes.length != 2 || !takes[0].isPrimitive()) continue;
            maker.setAccessible(true);
            return maker.newInstance(number(x, takes[0]), number(y, takes[1]));
        }
        Field across = Points.field(type, "x");
        Field up = Points.field(type, "y");
        if (across == null || up == null) throw Stop.unsupported("a point of the type " + type.getSimpleName());
        Object point = make(type, 0);
        across.set(point, number(x, across.getType()));
        up.set(point, number(y, up.getType()));
        return point;
    }

    private static Object literal(String text, Class<?> type, Class<?> owner, Object self) throws Exception {
        if (text.equals("true") || text.equals("false")) return Boolean.valueOf(text);
        if (text.matches("-?\\d+(\\.\\d*)?[dDfFlL]?")) {
            return number(Double.parseDouble(text.replaceAll("[lL]", "")), type);
        }
        if (text.matches("\".*\"")) return text.substring(1, text.length() - 1);
        if (text.matches("'.'")) return text.charAt(1);
        Field field = Points.field(type.isEnum() ? type : owner, text.substring(text.lastIndexOf('.') + 1));
        if (field != null && (self != null || Modifier.isStatic(field.getModifiers()))) return field.get(self);
        if (type.isPrimitive()) throw Stop.unsupported("the argument " + text);
        return text.equals("null") ? null : anyOf(type, 0);
    }

    /** A stand-in for a library's type, or null. */
    static Object standIn(Class<?> type) {
        String name = type.getName();
        if (name.startsWith("java.awt.Graphics") && type.isAssignableFrom(Pen.class)) return Pen.given();
        if (name.equals("java.awt.Color")) return Job.showsColours() ? Palette.GIVEN : Color.BLACK;
        if (name.matches("java\\.awt\\..*Image") && type.isAssignableFrom(Picture.class)) return Picture.unknown();
        if (name.equals("java.awt.image.WritableRaster")) return Picture.unknown().getRaster();
        if (name.equals("rastergrade.Windows$JPanel")) return new Windows.JPanel();
        if (name.equals("rastergrade.Windows$JFrame")) return new Windows.JFrame();
        if (name.equals("rastergrade.Windows$Canvas")) return new Windows.Canvas();
        if (!Iterable.class.isAssignableFrom(type)) return null;
        for (Object empty : Arrays.asList(new ArrayList<>(), new LinkedHashSet<>(), new LinkedList<>(),
                new Vector<>())) {
            if (type.isInstance(empty)) return empty;
        }
        return null;
    }

    private static Object anyOf(Class<?> type, int depth) throws Exception {
        if (type.isPrimitive()) return number(SIZE, type);
        if (type == String.class) return "";
        if (type.isEnum()) return type.getEnumConstants()[0];
        Object standIn = standIn(type);
        if (standIn != null || depth > 2) return standIn;
        if (type.isInterface()) {
            return Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, new Plotter());
        }
        boolean known = Loader.isStudents(type) || type.getName().startsWith("rastergrade.");
        return known && !Modifier.isAbstract(type.getModifiers()) ? make(type, depth + 1) : null;
    }

    /** Uses the constructor that asks for least. */
    static Object make(Class<?> type, int depth) throws Exception {
        Constructor<?> simplest = null;
        for (Constructor<?> maker : type.getDeclaredConstructors()) {
            if (simplest == null || maker.getParameterCount() < simplest.getParameterCount()) simplest = maker;
        }
        if (simplest == null) throw Stop.unsupported("a method of the interface " + type.getSimpleName());
        Class<?>[] takes = simplest.getParameterTypes();
        Object[] args = new Object[takes.length];
        for (int i = 0; i < args.length; i++) args[i] = anyOf(takes[i], depth);
        simplest.setAccessible(true);
        return simplest.newInstance(args);
    }

    /** Answers for an interface that the program plots through, such as a BiConsumer. */
    private static final class Plotter implements InvocationHandler {
        @Override
        public Object invoke(Object proxy, Method method, Object[] args) {
            Class<?> result = method.getReturnType();
            if (args == null || args.length < 2 || !(args[0] instanceof Number && args[1] instanceof Number)) {
                return result.isPrimitive() && result != void.class ? number(SIZE, result) : null;
            }
            double x = ((Number) args[0]).doubleValue();
            double y = ((Number) args[1]).doubleValue();
            if (result != void.class) return paint(Sheet.current.colourAt(x, y), result);
            if (args.length > 2 && args[2] instanceof Integer) Tools.setPixel(x, y, (Integer) args[2]);
            else if (args.length > 2 && args[2] instanceof Color) Tools.setPixel(x, y, (Color) args[2]);
            else Tools.setPixel(x, y);
            return null;
        }
    }
}
