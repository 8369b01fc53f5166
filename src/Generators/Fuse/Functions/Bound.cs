using Functional.Generators.Fuse.Vectors;
using Microsoft.CodeAnalysis.Operations;

namespace Functional.Generators.Fuse.Functions;

/// <summary>Predicates that only compare an integer with a constant.</summary>
internal static class Bound
{
    /// <summary>The one of two predicates that passes nothing which the other turns away, if both are bounds and there is one.</summary>
    public static Function? Tighter(Function first, Function second) => (Passed(first), Passed(second)) switch
    {
        ({ } one, { } other) when one.Contains(other) => second,
        ({ } one, { } other) when other.Contains(one) => first,
        _ => null,
    };

    private static Interval? Passed(Function predicate) =>
        predicate is Lambda { Parameters.Length: 1, Body.Operation: IBinaryOperation { OperatorMethod: null } test } lambda
        && lambda.IsParameter(test.LeftOperand) && LaneType.Of(test.LeftOperand.Type) is { IsReal: false, Range: var all }
        && LaneType.IntegerOf(test.RightOperand.ConstantValue.Value) is { } limit
            ? test.OperatorKind switch
            {
                BinaryOperatorKind.GreaterThan => all with { Least = limit + 1 },
                BinaryOperatorKind.GreaterThanOrEqual => all with { Least = limit },
                BinaryOperatorKind.LessThan => all with { Greatest = limit - 1 },
                BinaryOperatorKind.LessThanOrEqual => all with { Greatest = limit },
                BinaryOperatorKind.Equals => new(limit, limit),
                _ => null,
            }
            : null;
}
