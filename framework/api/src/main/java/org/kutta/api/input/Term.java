package org.kutta.api.input;

import java.util.List;

/** A part of an expression. It carries a rate of change along with each value: forward differentiation. */
interface Term {
    /** A value and its rate of change. */
    record Dual(double value, double rate) {}

    Dual evaluate(double[] values, double[] rates);

    /** A number. */
    record Constant(double value) implements Term {
        @Override
        public Dual evaluate(double[] values, double[] rates) {
            return new Dual(value, 0);
        }
    }

    /** One of the expression's names. */
    record Name(int index) implements Term {
        @Override
        public Dual evaluate(double[] values, double[] rates) {
            return new Dual(values[index], rates[index]);
        }
    }

    /** A function of one argument. */
    record Call(Operation operation, Term argument) implements Term {
        @Override
        public Dual evaluate(double[] values, double[] rates) {
            return operation.apply(argument.evaluate(values, rates), new Dual(0, 0));
        }
    }

    /** Operations applied from left to right. It is a list, so that a long sum needs no deep stack. */
    record Chain(Term first, List<Operation> operations, List<Term> operands) implements Term {
        @Override
        public Dual evaluate(double[] values, double[] rates) {
            Dual result = first.evaluate(values, rates);
            for (int i = 0; i < operands.size(); i++) {
                result = operations.get(i).apply(result, operands.get(i).evaluate(values, rates));
            }
            return result;
        }
    }
}
