using Functional.Generators.Fuse.Functions;
using Functional.Generators.Fuse.Loops;
using Microsoft.CodeAnalysis.Operations;
using static Functional.Generators.Fuse.Vectors.NotVectorException;

namespace Functional.Generators.Fuse.Vectors;

/// <summary>Reads one lambda's code as terms. Whatever is not listed here stays scalar, so nothing that has an effect gets in.</summary>
internal sealed partial class ExpressionReader(Loop loop, Kernel kernel, Hazards hazards, UserCode code, IReadOnlyDictionary<int, Value> parameters)
{
    private const int MostOperations = 400;
    private const int DeepestNesting = 64;

    private readonly Operators _operators = new(hazards);
    private readonly Dictionary<ISymbol, Value> _locals = new(SymbolEqualityComparer.Default);
    private int _operations;
    private int _depth;

    public Term Term(IOperation operation) => kernel.Term(Read(operation), operation.Type);

    /// <summary>The variable from outside the code that the operation reads, if it is just that.</summary>
    public VariableUse? UseOf(IOperation operation) =>
        operation is IParameterReferenceOperation or ILocalReferenceOperation or IPropertyReferenceOperation
            ? code.Uses.FirstOrDefault(use => use.Identifier == operation.Syntax)
            : null;

    private Value Read(IOperation operation)
    {
        Unless(++_operations <= MostOperations && ++_depth <= DeepestNesting);
        var value = Unless(Translate(operation));
        _depth--;
        return value;
    }

    private Value? Translate(IOperation operation) => operation switch
    {
        { ConstantValue: { HasValue: true, Value: bool flag }, Type.SpecialType: SpecialType.System_Boolean } => Masks.Of(flag),
        { ConstantValue: { HasValue: true, Value: { } constant } } => Conversions.Literal(constant, Unless(LaneType.Of(operation.Type))),
        _ when UseOf(operation) is { } use => Variable(use),
        ILocalReferenceOperation local => _locals.TryGetValue(local.Local, out var value) ? value : null,
        IFieldReferenceOperation field => Field(field),
        IParameterReferenceOperation { Parameter.ContainingSymbol: IMethodSymbol { MethodKind: MethodKind.Constructor } } captured => Copy(captured.Syntax, captured.Parameter.Name),
        ITupleOperation tuple => new TupleValue([.. tuple.Elements.Select(Read)]),
        IConversionOperation { Operand: IThrowOperation } => Throws(operation.Type),
        IConversionOperation { OperatorMethod: null, Operand: var operand } conversion => Convert(Read(operand), operand.Type, conversion.Type, conversion.IsChecked),
        IUnaryOperation { OperatorMethod: null, IsLifted: false } unary => _operators.Unary(unary.OperatorKind, Term(unary.Operand), unary.IsChecked),
        IBinaryOperation { OperatorMethod: null, IsLifted: false } binary => Binary(binary),
        IConditionalOperation { WhenFalse: { } whenFalse, IsRef: false } choice =>
            Choose(Term(choice.Condition), () => Read(choice.WhenTrue), () => Read(whenFalse), choice.Type),
        IIsPatternOperation test => Matches(Term(test.Value), test.Pattern),
        ISwitchExpressionOperation choice => Arms(Term(choice.Value), choice, 0),
        IInvocationOperation call when Operators.IsMath(call.TargetMethod) =>
            _operators.Call(call.TargetMethod.Name, [.. call.Arguments.OrderBy(argument => argument.Parameter!.Ordinal).Select(argument => Term(argument.Value))]),
        _ => null,
    };

    private Value Variable(VariableUse use) =>
        parameters.TryGetValue(use.Key, out var value) ? value
        : loop.Bindings.TryGetValue(use.Key, out var item) ? new Uniform(item.Name, use.Symbol.Name)
        : Copy(use.Identifier, use.Symbol.Name);

    private Uniform Copy(SyntaxNode syntax, string name) => new(loop.Surroundings.Source.Copy(syntax), name);

    // A uniform is read once, even if no item would have got to it, so reading it must not be able to throw or run a static constructor.
    private Value? Field(IFieldReferenceOperation reference)
    {
        var field = reference.Field;
        return reference.Instance switch
        {
            _ when field.IsVolatile || field.RefKind != RefKind.None => null,
            null => Effects.Of(reference, code.Variables) == Plan.Effect.Any ? null : Copy(reference.Syntax, field.Name),
            IInstanceReferenceOperation => Copy(reference.Syntax, field.Name),
            { Type.IsValueType: true } instance => Read(instance) switch
            {
                TupleValue tuple => tuple.Elements.ElementAtOrDefault(PositionOf(field)),
                Uniform outer => new Uniform($"{outer.Text}.{Text.Names.Escape((field.CorrespondingTupleField ?? field).Name)}", field.Name),
                _ => null,
            },
            _ => null,
        };

        static int PositionOf(IFieldSymbol element) =>
            element.ContainingType.TupleElements.Select(other => other.CorrespondingTupleField?.Name).ToList().IndexOf(element.CorrespondingTupleField?.Name);
    }

    private Value? Convert(Value value, ITypeSymbol? from, ITypeSymbol? to, bool isChecked) =>
        from is null || to is null ? null
        : loop.Surroundings.Compilation.ClassifyCommonConversion(from, to).IsIdentity ? value
        : LaneType.Of(from) is not null && LaneType.Of(to) is { } type ? _operators.Convert(kernel.Term(value, from), type, isChecked)
        : null;

    private Term? Binary(IBinaryOperation binary)
    {
        var left = Term(binary.LeftOperand);
        return binary.OperatorKind switch
        {
            BinaryOperatorKind.ConditionalAnd => Masks.And(left, hazards.Where(left, () => Term(binary.RightOperand))),
            BinaryOperatorKind.ConditionalOr => Masks.Or(left, hazards.Where(Masks.Not(left), () => Term(binary.RightOperand))),
            var kind when binary.LeftOperand.Type!.SpecialType == SpecialType.System_Boolean => Operators.Logical(kind, left, Term(binary.RightOperand)),
            var kind => _operators.Binary(kind, left, Term(binary.RightOperand), binary.IsChecked),
        };
    }

    private Term Choose(Term condition, Func<Value> whenTrue, Func<Value> whenFalse, ITypeSymbol? type)
    {
        var (first, second) = (kernel.Term(hazards.Where(condition, whenTrue), type), kernel.Term(hazards.Where(Masks.Not(condition), whenFalse), type));
        if (type!.SpecialType == SpecialType.System_Boolean)
        {
            (first, second) = Masks.Aligned(first, second);
        }

        return Masks.Select(condition, first, second);
    }

    private Term Matches(Term value, IPatternOperation pattern)
    {
        Unless(++_operations <= MostOperations);
        return Unless(pattern switch
        {
            IDiscardPatternOperation => Masks.Of(true),
            _ when LaneType.Of(pattern.InputType) is null => null,
            INegatedPatternOperation negated => Masks.Not(Matches(value, negated.Pattern)),
            IBinaryPatternOperation both => Operators.Logical(both.OperatorKind, Matches(value, both.LeftPattern), Matches(value, both.RightPattern)),
            IRelationalPatternOperation relation => Operators.Compare(relation.OperatorKind, value, Term(relation.Value)),
            IConstantPatternOperation { Value.ConstantValue.Value: double.NaN or float.NaN } => Masks.IsNaN(value),
            IConstantPatternOperation constant => Operators.Compare(BinaryOperatorKind.Equals, value, Term(constant.Value)),
            _ => null,
        });
    }

    private Term Arms(Term value, ISwitchExpressionOperation choice, int first)
    {
        if (first == choice.Arms.Length)
        {
            return Throws(choice.Type);
        }

        var arm = choice.Arms[first];
        var matches = Matches(value, arm.Pattern);
        matches = arm.Guard is null ? matches : Masks.And(matches, hazards.Where(matches, () => Term(arm.Guard)));
        return Choose(matches, () => Read(arm.Value), () => Arms(value, choice, first + 1), choice.Type);
    }

    private Term Throws(ITypeSymbol? type)
    {
        hazards.Add(Masks.Of(true));
        return type?.SpecialType == SpecialType.System_Boolean ? Masks.Of(false) : Vectors.Term.Of(Unless(LaneType.Of(type)), 0);
    }
}
