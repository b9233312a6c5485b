package dev.locus.release;

import static java.util.stream.Collectors.joining;

import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What code in another package can see of a type, and what it must do to implement or extend it. */
final class JavaFacts {
    private static final Pattern INTERNAL = Pattern.compile("\\bdev\\.locus\\.(\\w+\\.)*internal\\.");

    /** Left out of every name, to keep the lines readable. */
    private static final Pattern COMMON_PACKAGE = Pattern.compile("\\bjava\\.(lang|util)\\.(?=[A-Z])");

    private final Class<?> type;
    private final Set<Fact> facts = new HashSet<>();

    private JavaFacts(Class<?> type) {
        this.type = type;
    }

    static Set<Fact> of(Collection<Class<?>> types) {
        var facts = new HashSet<Fact>();
        types.stream().filter(JavaFacts::isOffered).forEach(type -> facts.addAll(new JavaFacts(type).describe()));
        return facts;
    }

    private static boolean isOffered(Class<?> type) {
        return isVisible(type.getModifiers())
                && !INTERNAL.matcher(type.getName()).find()
                && (type.getEnclosingClass() == null || isOffered(type.getEnclosingClass()));
    }

    private static boolean isVisible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }

    private Set<Fact> describe() {
        add("is a " + modifiers(type.getModifiers()) + kind() + " " + typeParameters(type.getTypeParameters()));
        if (isExtensible()) {
            add("can be extended");
            Stream.concat(Stream.of(type.getMethods()), methods().filter(JavaFacts::isProtected))
                    .filter(method -> Modifier.isAbstract(method.getModifiers()) && !isOfObject(method))
                    .filter(method -> method.getDefaultValue() == null)
                    .forEach(method -> add(Fact.DEMANDS + method.getName() + parameters(method)));
        }
        supertypes(type)
                .filter(supertype -> isOffered(raw(supertype)) && supertype != Object.class)
                .filter(supertype -> !raw(supertype).getPackageName().equals("java.lang.constant"))
                .forEach(supertype -> add("extends " + supertype.getTypeName()));
        visible(Stream.of(type.getDeclaredConstructors())).forEach(constructor -> add(signature(constructor, "new")));
        if (!Modifier.isAbstract(type.getModifiers()) && !type.isEnum()) {
            add("is concrete");
        }
        methods().filter(method -> !isOfObject(method)).forEach(this::describe);
        visible(lineage().flatMap(owner -> Stream.of(owner.getDeclaredFields())))
                .forEach(this::describe);
        if (type.isRecord()) {
            describe(List.of(type.getRecordComponents()));
        }
        return facts;
    }

    private void describe(Method method) {
        add(signature(method, method.getGenericReturnType().getTypeName() + " " + method.getName()));
        int modifiers = method.getModifiers();
        if (isExtensible() && !Modifier.isStatic(modifiers)) {
            if (!Modifier.isFinal(modifiers)) {
                add("lets override " + method.getName() + parameters(method));
            }
            if (!Modifier.isAbstract(modifiers) || method.getDefaultValue() != null) {
                add("implements " + method.getName() + parameters(method));
            }
        }
    }

    private void describe(Field field) {
        String declared =
                modifiers(field.getModifiers()) + field.getGenericType().getTypeName();
        add((field.isEnumConstant() ? "constant" : declared) + " " + field.getName());
        if (!Modifier.isFinal(field.getModifiers())) {
            add("lets assign " + field.getName());
        }
    }

    /** Two components of one type can change places without changing any signature, so their order is a fact too. */
    private void describe(List<RecordComponent> components) {
        for (int i = 0; i < components.size(); i++) {
            RecordComponent component = components.get(i);
            add("component " + component.getGenericType().getTypeName() + " " + component.getName());
            components.subList(0, i).stream()
                    .filter(earlier -> earlier.getType() == component.getType())
                    .forEach(earlier -> add("has " + earlier.getName() + " before " + component.getName()));
        }
    }

    private void add(String text) {
        var fact = new Fact(
                type.getName(), COMMON_PACKAGE.matcher(text).replaceAll("").strip());
        if (fact.isDemand() || !INTERNAL.matcher(text).find()) {
            facts.add(fact);
        }
    }

    private String kind() {
        if (type.isInterface()) {
            return type.isAnnotation() ? "annotation" : "interface";
        }
        if (type.isEnum()) {
            return "enum";
        }
        return type.isRecord() ? "record" : "class";
    }

    private boolean isExtensible() {
        return !Modifier.isFinal(type.getModifiers())
                && !type.isSealed()
                && (type.isInterface()
                        || visible(Stream.of(type.getDeclaredConstructors()))
                                .findAny()
                                .isPresent());
    }

    /** The type and those of its supertypes that are ours, since a member may move up into one of them. */
    private Stream<Class<?>> lineage() {
        return Stream.<Class<?>>concat(Stream.of(type), supertypes(type).map(JavaFacts::raw))
                .filter(owner -> owner.getName().startsWith("dev.locus."));
    }

    /** Declared and inherited ones. Of a method that is overridden, only the lowest form counts. */
    private Stream<Method> methods() {
        var seen = new HashSet<String>();
        return visible(lineage().flatMap(owner -> Stream.of(owner.getDeclaredMethods())))
                .filter(method -> method.getDeclaringClass() == type
                        || !(method.getDeclaringClass().isInterface() && Modifier.isStatic(method.getModifiers())))
                .filter(method -> seen.add(method.getName() + List.of(method.getParameterTypes())));
    }

    private static boolean isProtected(Method method) {
        return Modifier.isProtected(method.getModifiers());
    }

    /** Every type has these, whether it overrides them or not. */
    private static boolean isOfObject(Method method) {
        return Set.of("equals(java.lang.Object)", "hashCode()", "toString()")
                .contains(method.getName() + parameters(method));
    }

    private static <M extends Member> Stream<M> visible(Stream<M> members) {
        return members.filter(member -> isVisible(member.getModifiers()) && !member.isSynthetic());
    }

    private static Stream<Type> supertypes(Class<?> type) {
        return Stream.concat(Stream.of(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
                .filter(Objects::nonNull)
                .flatMap(direct -> Stream.concat(Stream.of(direct), supertypes(raw(direct))));
    }

    private static Class<?> raw(Type type) {
        return (Class<?>) (type instanceof ParameterizedType generic ? generic.getRawType() : type);
    }

    private static String signature(Executable member, String head) {
        String checked = Stream.of(member.getGenericExceptionTypes())
                .filter(thrown -> !(thrown instanceof Class<?> known && RuntimeException.class.isAssignableFrom(known)))
                .map(Type::getTypeName)
                .sorted()
                .collect(joining(", "));
        return modifiers(member.getModifiers())
                + typeParameters(member.getTypeParameters())
                + head
                + parameters(member)
                + (checked.isEmpty() ? "" : " throws " + checked);
    }

    private static String parameters(Executable member) {
        String list = Stream.of(member.getGenericParameterTypes())
                .map(Type::getTypeName)
                .collect(joining(", ", "(", ")"));
        return member.isVarArgs() ? list.replaceFirst("\\[]\\)$", "...)") : list;
    }

    private static String modifiers(int modifiers) {
        return Modifier.toString(modifiers & (Modifier.PUBLIC | Modifier.PROTECTED | Modifier.STATIC)) + " ";
    }

    private static String typeParameters(TypeVariable<?>[] variables) {
        return variables.length == 0
                ? ""
                : Stream.of(variables).map(JavaFacts::withBounds).collect(joining(", ", "<", "> "));
    }

    private static String withBounds(TypeVariable<?> variable) {
        String bounds = Stream.of(variable.getBounds()).map(Type::getTypeName).collect(joining(" & "));
        return variable.getName() + (bounds.equals(Object.class.getName()) ? "" : " extends " + bounds);
    }
}
