using Functional.Generators.Fuse.Functions;
using Functional.Generators.Fuse.Loops;
using Functional.Generators.Fuse.Plan;
using Microsoft.CodeAnalysis.Operations;

namespace Functional.Generators.Fuse.Vectors;

/// <summary>Proves that maps and filters are cheap, and that they cannot throw for an item that an earlier test turned away.</summary>
internal sealed class Speculation
{
    private const int MostOperations = 48;

    private int _operations;
    private bool _isItemRead;

    /// <summary>Each <c>&amp;&amp;</c> and <c>||</c>, all of which may evaluate both sides.</summary>
    public List<SyntaxToken> ShortCircuits { get; } = [];

    public static Speculation? Of(IReadOnlyList<RouteStep> steps)
    {
        var speculation = new Speculation();
        bool isFiltered = false;
        foreach (var step in steps)
        {
            var function = step switch
            {
                RouteStep.Filter { Index: null } filter => filter.Predicate,
                RouteStep.Map { Index: null, Outer: null } map when IsSimple(map.Function.ResultType) => map.Function,
                _ => null,
            };
            bool isAllowed = function is Affine || (function is Lambda { Parameters.Length: 1 } lambda
                && IsSimple(lambda.Body.Operation.Type) && speculation.Allows(lambda.Body.Operation, lambda, isCertain: !isFiltered));
            if (!isAllowed)
            {
                return null;
            }

            isFiltered |= step is RouteStep.Filter;
        }

        return isFiltered ? speculation : null;
    }

    private static bool IsSimple(ITypeSymbol? type) => type is { SpecialType: SpecialType.System_Boolean } or { TypeKind: TypeKind.Enum } || LaneType.Of(type) is not null;

    private static VariableUse? UseOf(IOperation operation, Lambda lambda) =>
        operation is IConversionOperation ? null : lambda.Body.Uses.FirstOrDefault(use => use.Identifier == operation.Syntax);

    // The code is certain if the pipeline as written runs it for every item.
    private bool Allows(IOperation operation, Lambda lambda, bool isCertain)
    {
        if (++_operations > MostOperations)
        {
            return false;
        }

        switch (operation)
        {
            case { ConstantValue.HasValue: true }:
            case var _ when UseOf(operation, lambda) is not null:
            case IFieldReferenceOperation { Instance: IInstanceReferenceOperation }:
                return true;
            case IMemberReferenceOperation { Instance: { } instance } member when member is IFieldReferenceOperation or IPropertyReferenceOperation { Arguments.IsEmpty: true }:
                return AllowsMember(member, instance, lambda, isCertain);
            case IBinaryOperation { OperatorMethod: null, LeftOperand: var left, RightOperand: var right } binary when IsSimple(left.Type) && IsSimple(right.Type):
                bool shortCircuits = binary.OperatorKind is BinaryOperatorKind.ConditionalAnd or BinaryOperatorKind.ConditionalOr;
                if (shortCircuits)
                {
                    ShortCircuits.Add(((BinaryExpressionSyntax)binary.Syntax).OperatorToken);
                }

                // Beside a | or a ^ of conditions, the operator that replaces && would bind differently.
                return !(binary is { Type.SpecialType: SpecialType.System_Boolean, OperatorKind: BinaryOperatorKind.Or or BinaryOperatorKind.ExclusiveOr })
                    && Allows(left, lambda, isCertain) && Allows(right, lambda, isCertain && !shortCircuits)
                    && (isCertain || !(binary.IsChecked || Divides(binary)));
            case IUnaryOperation { OperatorMethod: null } unary when IsSimple(unary.Operand.Type):
                return (isCertain || !unary.IsChecked) && Allows(unary.Operand, lambda, isCertain);
            case IConversionOperation { OperatorMethod: null } conversion when IsSimple(conversion.Type) && IsSimple(conversion.Operand.Type):
                return (isCertain || !conversion.IsChecked || conversion.GetConversion().IsImplicit) && Allows(conversion.Operand, lambda, isCertain);
            default:
                return false;
        }

        // Only a positive constant is both safe and quick to divide by.
        static bool Divides(IBinaryOperation binary) =>
            binary.OperatorKind is BinaryOperatorKind.Divide or BinaryOperatorKind.Remainder && binary.RightOperand.ConstantValue.Value is not (int and > 0 or long and > 0);
    }

    private bool AllowsMember(IMemberReferenceOperation member, IOperation instance, Lambda lambda, bool isCertain)
    {
        var effect = Effects.Of(member, lambda.Body.Variables);
        if (effect == Effect.Any || !Allows(instance, lambda, isCertain))
        {
            return false;
        }

        if (instance.Type!.IsValueType)
        {
            return isCertain || member is IFieldReferenceOperation || effect == Effect.None;
        }

        // Once a member of the item has been read, the item is not null.
        bool isItem = UseOf(instance, lambda)?.Symbol.Name == lambda.Parameters[0];
        _isItemRead |= isItem && isCertain;
        return isCertain || (isItem && _isItemRead);
    }
}
