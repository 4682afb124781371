package org.inkfield.script.formcalc;

import java.util.ArrayList;
import java.util.List;
import org.inkfield.script.formcalc.Step.Occurrence;
import org.jspecify.annotations.Nullable;

/** A path of names and calls, which starts at a variable, a function or an object of the form. XFA 3.3, "Accessors". */
final class Accessor implements Expression {
    private static final int MOST_SELECTED = 200_000;

    /** One name, with its brackets or its arguments. */
    record Link(
            String name,
            boolean anyDepth,
            Occurrence occurrence,
            @Nullable Expression index,
            @Nullable List<Expression> arguments) {

        Step step(Scope scope) {
            return new Step(
                    name, anyDepth, occurrence, index == null ? 0 : (int) Promotion.number(index.evaluate(scope)));
        }
    }

    private final List<Link> links;

    Accessor(List<Link> links) {
        this.links = links;
    }

    /** Returns the arguments, with everything that a path selects in its place. Objects stay objects. */
    static List<@Nullable Object> spread(List<Expression> arguments, Scope scope) {
        List<@Nullable Object> all = new ArrayList<>();
        for (Expression argument : arguments) {
            if (argument instanceof Accessor accessor) {
                all.addAll(accessor.select(scope, accessor.links.size()));
            } else {
                all.add(argument.evaluate(scope));
            }
            requireFew(all);
        }
        return all;
    }

    /** Returns what an argument names, and not its value. */
    static @Nullable Object reference(Expression argument, Scope scope) {
        List<@Nullable Object> found = spread(List.of(argument), scope);
        return found.isEmpty() ? null : found.get(0);
    }

    /** Tells whether the path leads to an object of the form or to one of its properties. */
    boolean exists(Scope scope) {
        try {
            Object found = reference(this, scope);
            boolean isProperty = links.size() > 1 && last().arguments == null && !selectsMany();
            return found instanceof FormObject || isProperty;
        } catch (FormCalcException e) {
            if (e.kind() != FormCalcException.Kind.UNKNOWN_NAME) {
                throw e;
            }
            return false;
        }
    }

    /** A name gives its object's value, while a call or a variable may hand on the object itself. */
    @Override
    public @Nullable Object evaluate(Scope scope) {
        Object found = reference(this, scope);
        return found instanceof FormObject object && last().arguments == null ? object.value() : found;
    }

    void assign(Scope scope, @Nullable Object value) {
        Link last = last();
        Scope holder = links.size() == 1 ? scope.holding(last.name) : null;
        if (holder != null) {
            // A variable that refers to an object passes values on to it, until it is given another reference.
            if (holder.variables.get(last.name) instanceof FormObject object && !(value instanceof FormObject)) {
                object.setValue(value);
            } else {
                holder.variables.put(last.name, value);
            }
            return;
        }
        Object plain = Promotion.plain(value);
        if (links.size() == 1) {
            for (Object target : select(scope, 1)) {
                if (target instanceof FormObject object) {
                    object.setValue(plain);
                } else if (scope.run.environment.find(Step.of("$")).get(0) instanceof FormObject own) {
                    own.assign(last.name, plain);
                }
            }
            return;
        }
        for (Object parent : select(scope, links.size() - 1)) {
            List<@Nullable Object> targets = follow(parent, last, scope);
            if (targets.isEmpty() && last.occurrence != Occurrence.ALL) {
                throw unknown(links.size());
            }
            for (Object target : targets) {
                if (target instanceof FormObject object) {
                    object.setValue(plain);
                } else if (parent instanceof FormObject object) {
                    object.assign(last.name, plain);
                }
            }
        }
    }

    private Link last() {
        return links.get(links.size() - 1);
    }

    private boolean selectsMany() {
        return links.stream().anyMatch(link -> link.occurrence == Occurrence.ALL);
    }

    private List<@Nullable Object> select(Scope scope, int count) {
        List<@Nullable Object> found = start(scope);
        boolean mayBeNone = false;
        for (int i = 0; i < count; i++) {
            if (i > 0) {
                List<@Nullable Object> parents = found;
                found = new ArrayList<>();
                for (Object parent : parents) {
                    found.addAll(follow(parent, links.get(i), scope));
                    requireFew(found);
                }
            }
            scope.run.spend(1L + found.size());
            // A table may well have no rows.
            mayBeNone |= links.get(i).occurrence == Occurrence.ALL;
            if (found.isEmpty() && !mayBeNone) {
                throw unknown(i + 1);
            }
        }
        return found;
    }

    private List<@Nullable Object> start(Scope scope) {
        Link first = links.get(0);
        if (first.arguments != null) {
            return one(scope.call(first.name, first.arguments));
        }
        Scope holder = first.occurrence == Occurrence.IMPLIED ? scope.holding(first.name) : null;
        return holder != null ? one(holder.variables.get(first.name)) : scope.run.environment.find(first.step(scope));
    }

    private static List<@Nullable Object> follow(@Nullable Object parent, Link link, Scope scope) {
        if (!(parent instanceof FormObject object)) {
            return List.of();
        }
        if (link.arguments == null) {
            return object.select(link.step(scope));
        }
        List<@Nullable Object> arguments = new ArrayList<>();
        for (Expression argument : link.arguments) {
            arguments.add(reference(argument, scope));
        }
        return one(object.call(link.name, arguments));
    }

    private static List<@Nullable Object> one(@Nullable Object value) {
        List<@Nullable Object> list = new ArrayList<>(1);
        list.add(value);
        return list;
    }

    private static void requireFew(List<@Nullable Object> selected) {
        if (selected.size() > MOST_SELECTED) {
            throw new FormCalcException(FormCalcException.Kind.OVER_LIMIT, "too many objects are selected");
        }
    }

    private FormCalcException unknown(int count) {
        return new FormCalcException(
                FormCalcException.Kind.UNKNOWN_NAME,
                String.join(
                        ".", links.subList(0, count).stream().map(Link::name).toList()));
    }
}
