using Functional.Generators.Declarations;

namespace Functional.Generators.Unfold;

/// <summary>What a step returns: an item and a state, inside an option if the sequence can end.</summary>
internal sealed record StepResult(ITypeSymbol Item, ITypeSymbol State, bool CanEnd)
{
    public static StepResult? Of(IMethodSymbol step)
    {
        var option = step.ReturnType as INamedTypeSymbol;
        var canEnd = option is { MetadataName: "Option`1", ContainingSymbol: INamespaceSymbol { Name: "Functional", ContainingNamespace.IsGlobalNamespace: true } };
        return (canEnd ? option!.TypeArguments[0] : step.ReturnType) is INamedTypeSymbol { IsTupleType: true, TupleElements: [var item, var state] }
            ? new(item.Type, state.Type, canEnd)
            : null;
    }

    /// <summary>How many of the last parameters take the state; 0 if they do not.</summary>
    public int StateLength(ImmutableArray<IParameterSymbol> parameters)
    {
        if (parameters is [.., var last] && TypeIdentity.Same(last.Type, State))
        {
            return 1;
        }

        return State is INamedTypeSymbol { IsTupleType: true, TupleElements: { Length: > 1 } elements }
            && elements.Length <= parameters.Length
            && parameters.Skip(parameters.Length - elements.Length).Zip(elements, (parameter, element) => TypeIdentity.Same(parameter.Type, element.Type)).All(same => same)
                ? elements.Length
                : 0;
    }
}
