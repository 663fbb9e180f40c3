package org.layerbench.catalog;

import static java.util.stream.Collectors.joining;

import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/**
 * Describes types in lines of text, such as {@code network.Edge has public int tail()}. Each line
 * is one thing that a program may rely on, so a compatible change only adds lines. The exception is
 * a line with {@link #REQUIRES}, which names a method that a program's subtype must implement: such
 * a line may go, but none may be added.
 */
final class ApiListing {
  static final String REQUIRES = " requires ";
  private static final String ROOT_PACKAGE = "org.layerbench.";

  private ApiListing() {}

  /** The sorted lines of these types. Members that are marked as internal are left out. */
  static List<String> of(Collection<Class<?>> types) {
    return types.stream()
        .flatMap(type -> describe(type).stream().map(line -> type.getName() + line))
        .map(line -> line.replace(ROOT_PACKAGE, "").replaceAll("java\\.lang\\.(?=[A-Z])", ""))
        .distinct()
        .sorted()
        .toList();
  }

  /** The type's name as the lines spell it. */
  static String shortName(Class<?> type) {
    return type.getName().replace(ROOT_PACKAGE, "");
  }

  /** The full name of the type that a line describes. */
  static String typeName(String line) {
    return ROOT_PACKAGE + line.substring(0, line.indexOf(' '));
  }

  /** Whether programs may use the type. A nested type without a mark has its enclosing type's. */
  static boolean isMarked(Class<?> type) {
    if (!isVisible(type.getModifiers())) {
      return false;
    }
    API mark = type.getAnnotation(API.class);
    if (mark == null) {
      return type.getDeclaringClass() != null && isMarked(type.getDeclaringClass());
    }
    return mark.status() == API.Status.STABLE || mark.status() == API.Status.DEPRECATED;
  }

  /** The public and protected members, with those inherited from our own types. */
  private static Stream<Member> members(Class<?> type) {
    Stream<Member> inheritable =
        Stream.concat(Stream.of(type), supertypes(type))
            .flatMap(owner -> Stream.of(owner.getDeclaredFields(), owner.getDeclaredMethods()))
            .<Member>flatMap(Arrays::stream)
            .filter(member -> Modifier.isProtected(member.getModifiers()));
    Stream<Member> others =
        Stream.of(type.getDeclaredConstructors(), type.getFields(), type.getMethods())
            .flatMap(Arrays::stream);
    return Stream.concat(inheritable, others)
        .filter(member -> isVisible(member.getModifiers()) && !member.isSynthetic())
        .filter(member -> member.getDeclaringClass().getName().startsWith(ROOT_PACKAGE));
  }

  private static boolean isInternal(Member member) {
    API mark = ((AnnotatedElement) member).getAnnotation(API.class);
    return mark != null && mark.status() == API.Status.INTERNAL;
  }

  private static List<String> describe(Class<?> type) {
    List<String> lines = new ArrayList<>();
    int modifiers = type.getModifiers();
    String kind =
        type.isInterface()
            ? "interface"
            : type.isEnum() ? "enum" : type.isRecord() ? "record" : "class";
    lines.add(
        (" is " + access(modifiers) + kind + " " + variables(type.getTypeParameters()))
            .stripTrailing());
    Stream.concat(Stream.of(type), supertypes(type))
        .flatMap(ApiListing::directGenericSupertypes)
        .map(Type::getTypeName)
        .filter(name -> !name.matches("java\\.lang\\.(Object|Record|Enum<.*)"))
        .forEach(name -> lines.add(" extends " + name));
    boolean constructible =
        Arrays.stream(type.getDeclaredConstructors()).anyMatch(c -> isVisible(c.getModifiers()));
    if (constructible && !Modifier.isAbstract(modifiers)) {
      lines.add(" allows instances");
    }
    boolean extensible =
        (constructible || type.isInterface()) && !Modifier.isFinal(modifiers) && !type.isSealed();
    if (extensible) {
      lines.add(" allows subtypes");
      Stream.concat(members(type), Arrays.stream(type.getMethods()))
          .filter(member -> Modifier.isAbstract(member.getModifiers()))
          .forEach(method -> lines.add(REQUIRES + signature(method)));
    }
    for (Member member : members(type).filter(m -> !isInternal(m)).toList()) {
      if (member instanceof Method method && overridesObject(method)) {
        continue;
      }
      lines.add(" has " + access(member.getModifiers()) + signature(member));
      if (!Modifier.isFinal(member.getModifiers())) {
        if (member instanceof Field) {
          lines.add(" allows assigning " + member.getName());
        } else if (extensible
            && member instanceof Method
            && !Modifier.isStatic(member.getModifiers())) {
          lines.add(" allows overriding " + signature(member));
        }
      }
    }
    return lines;
  }

  private static boolean overridesObject(Method method) {
    return Arrays.stream(Object.class.getMethods())
        .anyMatch(
            own ->
                own.getName().equals(method.getName())
                    && Arrays.equals(own.getParameterTypes(), method.getParameterTypes()));
  }

  private static Stream<Type> directGenericSupertypes(Class<?> type) {
    return Stream.concat(
        Stream.ofNullable(type.getGenericSuperclass()), Arrays.stream(type.getGenericInterfaces()));
  }

  /** The direct and indirect supertypes that are our own. */
  private static Stream<Class<?>> supertypes(Class<?> type) {
    return Stream.concat(
            Stream.ofNullable(type.getSuperclass()), Arrays.stream(type.getInterfaces()))
        .filter(parent -> parent.getName().startsWith(ROOT_PACKAGE))
        .flatMap(parent -> Stream.concat(Stream.of(parent), supertypes(parent)));
  }

  private static String signature(Member member) {
    if (member instanceof Field field) {
      return field.getGenericType().getTypeName() + " " + field.getName();
    }
    Executable executable = (Executable) member;
    String name =
        member instanceof Method method
            ? method.getGenericReturnType().getTypeName() + " " + method.getName()
            : "new";
    String parameters = names(executable.getGenericParameterTypes(), ", ");
    String exceptions = names(executable.getGenericExceptionTypes(), ", ");
    return variables(executable.getTypeParameters())
        + name
        + "("
        + (executable.isVarArgs() ? parameters.replaceFirst("\\[]$", "...") : parameters)
        + (exceptions.isEmpty() ? ")" : ") throws " + exceptions);
  }

  private static String variables(TypeVariable<?>[] variables) {
    return variables.length == 0
        ? ""
        : Arrays.stream(variables)
            .map(variable -> variable.getName() + " extends " + names(variable.getBounds(), " & "))
            .collect(joining(", ", "<", "> "));
  }

  private static String names(Type[] types, String separator) {
    return Arrays.stream(types).map(Type::getTypeName).collect(joining(separator));
  }

  private static String access(int modifiers) {
    int shown = Modifier.PUBLIC | Modifier.PROTECTED | Modifier.STATIC;
    return Modifier.toString(modifiers & shown) + " ";
  }

  private static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }
}
