using Functional.Generators.Fuse.Functions;
using Microsoft.CodeAnalysis.Operations;
using static Functional.Generators.Fuse.Vectors.NotVectorException;

namespace Functional.Generators.Fuse.Vectors;

/// <summary>Reads a folder of integers as <c>state op contribution</c>, where the contribution does not depend on the state.</summary>
internal sealed class FoldReader
{
    private readonly ExpressionReader _reader;
    private readonly Hazards _hazards;
    private readonly string _state;
    private readonly LaneType _type;

    public FoldReader(RouteReader route, Function function, Value item)
    {
        var folder = Unless(function as Lambda);
        (_hazards, _state, _type) = (route.Hazards, folder.Parameters[0], Unless(LaneType.Of(folder.ResultType)));

        // The state is given as something that no operator accepts, so that a contribution cannot read it.
        _reader = route.Reader(folder, new TupleValue(), item);
        var body = folder.Body.Operation is IBlockOperation { Operations: [IReturnOperation { ReturnedValue: { } value }] } ? value : folder.Body.Operation;
        Unless(!_type.IsReal && LaneType.Of(body.Type) == _type && body.Descendants().Count() < 200);
        if (body is IBinaryOperation { OperatorKind: BinaryOperatorKind.Add, IsChecked: true, OperatorMethod: null } sum)
        {
            Unless(IsState(sum.LeftOperand) || IsState(sum.RightOperand));
            Contribution = _reader.Term(IsState(sum.LeftOperand) ? sum.RightOperand : sum.LeftOperand);
            return;
        }

        Reduction = Unless(body.DescendantsAndSelf().Where(HasState).Select(ReductionOf).FirstOrDefault(reduction => reduction is not null));
        Contribution = Read(body, Reduction);
    }

    /// <summary>The operation, or null for a checked sum.</summary>
    public Reduction? Reduction { get; }

    public Term Contribution { get; }

    private static Reduction? ReductionOf(IOperation operation) => operation switch
    {
        IBinaryOperation { OperatorMethod: null, IsLifted: false } binary => (binary.OperatorKind, binary.IsChecked) switch
        {
            (BinaryOperatorKind.Add or BinaryOperatorKind.Subtract, false) => Reduction.Add,
            (BinaryOperatorKind.Multiply, false) => Reduction.Multiply,
            (BinaryOperatorKind.And, _) => Reduction.And,
            (BinaryOperatorKind.Or, _) => Reduction.Or,
            (BinaryOperatorKind.ExclusiveOr, _) => Reduction.Xor,
            _ => null,
        },
        IInvocationOperation { TargetMethod: { Name: "Min" or "Max" } method } when Operators.IsMath(method) => method.Name == "Min" ? Reduction.Min : Reduction.Max,
        _ => null,
    };

    private bool IsState(IOperation operation) => _reader.UseOf(operation)?.Symbol.Name == _state;

    private bool HasState(IOperation operation) => operation.DescendantsAndSelf().Any(IsState);

    // The low bits of a wrapping operation depend only on those of its operands, so wider steps on the way do no harm.
    private Term Read(IOperation operation, Reduction reduction)
    {
        var type = Unless(LaneType.Of(operation.Type));
        Unless(reduction.IsExtreme ? type == _type : !type.IsReal && type.Bits >= _type.Bits);
        switch (operation)
        {
            case var _ when IsState(operation):
                return reduction.Identity(_type);
            case IConversionOperation { OperatorMethod: null } conversion when !conversion.IsChecked || conversion.GetConversion().IsImplicit:
                return Read(conversion.Operand, reduction);
            case IConditionalOperation { WhenFalse: { } whenFalse } choice:
                var condition = _reader.Term(choice.Condition);
                return Masks.Select(
                    condition,
                    _hazards.Where(condition, () => Read(choice.WhenTrue, reduction)),
                    _hazards.Where(Masks.Not(condition), () => Read(whenFalse, reduction)));
            case IBinaryOperation { OperatorKind: BinaryOperatorKind.Subtract } difference when ReductionOf(difference) == reduction:
                return Arithmetic.Apply(Read(difference.LeftOperand, reduction), "-", Operand(difference.RightOperand));
            case IBinaryOperation binary when ReductionOf(binary) == reduction:
                return Combine(binary.LeftOperand, binary.RightOperand, reduction);
            case IInvocationOperation { Arguments: [var left, var right] } call when ReductionOf(call) == reduction:
                return Combine(left.Value, right.Value, reduction);
            default:
                throw new NotVectorException();
        }
    }

    private Term Combine(IOperation left, IOperation right, Reduction reduction) =>
        HasState(left) ? reduction.Apply(Read(left, reduction), Operand(right)) : reduction.Apply(Read(right, reduction), Operand(left));

    private Term Operand(IOperation operation) => Conversions.Integer(_reader.Term(operation), _type);
}
