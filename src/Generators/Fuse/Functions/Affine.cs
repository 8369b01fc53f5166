using System.Numerics;
using Functional.Generators.Fuse.Loops;
using Functional.Generators.Fuse.Plan;
using Functional.Generators.Fuse.Vectors;
using Functional.Generators.Text;
using Microsoft.CodeAnalysis.Operations;

namespace Functional.Generators.Fuse.Functions;

/// <summary>
/// Lambdas, one after the other, that only add and multiply an integer by constants. Wrapping arithmetic is exact however it
/// is grouped, so they come to one product and one sum. The JIT does not regroup them.
/// </summary>
internal sealed record Affine(ImmutableArray<Lambda> Parts, BigInteger Factor, BigInteger Offset) : Function(Parts[0].ResultType, Effect.None)
{
    private const int DeepestNesting = 8;

    /// <summary>Gives null unless both functions are affine in the same type.</summary>
    public static Affine? Compose(Function first, Function second) =>
        Of(first) is { } inner && Of(second) is { } outer && LaneType.Of(inner.ResultType) is { } type && type == LaneType.Of(outer.ResultType)
            ? new(inner.Parts.AddRange(outer.Parts), type.Wrap(inner.Factor * outer.Factor), type.Wrap((inner.Offset * outer.Factor) + outer.Offset))
            : null;

    public override string? NameOf(int parameter) => Parts[0].NameOf(parameter);

    public override string Call(Loop loop, params Item[] arguments) =>
        $"unchecked({arguments[0]}{(Factor.IsOne ? "" : $" * {Literal(Factor)}")}{(Offset.IsZero ? "" : $" + {Literal(Offset)}")})";

    private static Affine? Of(Function function) =>
        function is Lambda { Parameters.Length: 1 } lambda && LaneType.Of(lambda.ResultType) is { IsReal: false, Bits: >= 32 }
        && Read(lambda.Body.Operation, lambda, depth: 0) is var (factor, offset)
            ? new([lambda], factor, offset)
            : function as Affine;

    private static (BigInteger Factor, BigInteger Offset)? Read(IOperation code, Lambda lambda, int depth) => code switch
    {
        _ when depth > DeepestNesting || code.Type?.SpecialType != lambda.ResultType.SpecialType => null,
        _ when LaneType.IntegerOf(code.ConstantValue.Value) is { } constant => (0, constant),
        _ when lambda.IsParameter(code) => (1, 0),
        IBinaryOperation { IsChecked: false, OperatorMethod: null } binary
            when Read(binary.LeftOperand, lambda, depth + 1) is { } left && Read(binary.RightOperand, lambda, depth + 1) is { } right => binary.OperatorKind switch
            {
                BinaryOperatorKind.Add => (left.Factor + right.Factor, left.Offset + right.Offset),
                BinaryOperatorKind.Subtract => (left.Factor - right.Factor, left.Offset - right.Offset),
                BinaryOperatorKind.Multiply when left.Factor.IsZero || right.Factor.IsZero =>
                    ((left.Factor * right.Offset) + (right.Factor * left.Offset), left.Offset * right.Offset),
                _ => null,
            },
        _ => null,
    };

    private string Literal(BigInteger value) => Literals.Of(ResultType.SpecialType switch
    {
        SpecialType.System_Int32 => (object)(int)value,
        SpecialType.System_UInt32 => (uint)value,
        SpecialType.System_Int64 => (long)value,
        _ => (ulong)value,
    });
}
