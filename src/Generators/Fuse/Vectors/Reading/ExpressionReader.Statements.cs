using Microsoft.CodeAnalysis.Operations;
using static Functional.Generators.Fuse.Vectors.NotVectorException;

namespace Functional.Generators.Fuse.Vectors;

// A block may declare variables that are never assigned again, choose with if, and return or throw.
internal sealed partial class ExpressionReader
{
    /// <summary>What the code gives.</summary>
    public Value Result(ITypeSymbol type) => code.Operation is IBlockOperation block ? Run([block], type) : Returned(code.Operation, type);

    private Value Returned(IOperation value, ITypeSymbol type) => Unless(Convert(Read(value), value.Type, type, isChecked: false));

    private Value Run(ImmutableStack<IOperation> statements, ITypeSymbol type)
    {
        Unless(++_operations <= MostOperations && !statements.IsEmpty);
        var rest = statements.Pop(out var statement);
        switch (statement)
        {
            case IBlockOperation block:
                return Run(block.Operations.Reverse().Aggregate(rest, (stack, next) => stack.Push(next)), type);
            case IReturnOperation { ReturnedValue: { } value }:
                return Returned(value, type);
            case IThrowOperation:
                return Throws(type);
            case IConditionalOperation choice:
                return Choose(
                    Term(choice.Condition),
                    () => Run(rest.Push(choice.WhenTrue), type),
                    () => Run(choice.WhenFalse is null ? rest : rest.Push(choice.WhenFalse), type),
                    type);
            case IVariableDeclarationGroupOperation group:
                foreach (var variable in group.Declarations.SelectMany(declaration => declaration.Declarators))
                {
                    Unless(!variable.Symbol.IsRef);
                    _locals[variable.Symbol] = Named(Read(Unless(variable.GetVariableInitializer()).Value), variable.Symbol.Name);
                }

                return Run(rest, type);
            default:
                throw new NotVectorException();
        }
    }

    public static Value Named(Value value, string? name)
    {
        if (value is Term term)
        {
            term.Name ??= name;
        }

        return value;
    }
}
