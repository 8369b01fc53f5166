using Functional.Generators.Fuse.Loops;
using Functional.Generators.Fuse.Plan;
using Functional.Generators.Text;
using Functional.Generators.Twins;

namespace Functional.Generators.Fuse.Functions;

/// <summary>An expression of the user's, or a lambda's block, that can be written inside a loop.</summary>
internal sealed class UserCode(SyntaxNode syntax, IOperation operation, MethodVariables variables)
{
    private Effect? _effect;

    public SyntaxNode Syntax => syntax;

    public IOperation Operation => operation;

    public MethodVariables Variables => variables;

    public Effect Effect => _effect ??= Effects.Of(operation, variables);

    public ImmutableArray<VariableUse> Uses => field.IsDefault ? field = variables.FreeIn(syntax) : field;

    /// <summary>Whether it is an <c>async</c> lambda's.</summary>
    public bool IsAsync { get; init; }

    /// <summary>
    /// An expression that runs the code: the code itself, with the loop's variables for its parameters, or a call of a
    /// local function where the code needs a scope of its own.
    /// </summary>
    public string Inline(Loop loop, ITypeSymbol type)
    {
        if (!CanStandInLoop(loop, type))
        {
            return InFunction(loop, type);
        }

        var source = loop.Surroundings.Source;
        bool isWriting = true;
        foreach (var use in Uses)
        {
            if (loop.Bindings.TryGetValue(use.Key, out var item))
            {
                source.Replace(use.Identifier.Identifier, () => isWriting ? Renamed(use.Identifier, item.Name) : null);
            }
        }

        var text = Copy(source);
        isWriting = false;
        return text;
    }

    /// <summary>The variable's name, if the code is only a variable that needs no copy: of this type, and never changed.</summary>
    public string? AsFixedVariable(Loop loop, ITypeSymbol type) =>
        Uses is [{ HoldsValue: true } use] && use.Identifier == syntax && (type.IsReferenceType || type.SpecialType != SpecialType.None)
        && !variables.IsChanged(use.Symbol) && use.Symbol is not (IParameterSymbol { RefKind: not RefKind.None } or ILocalSymbol { IsRef: true })
        && (loop.Bindings.TryGetValue(use.Key, out var item) ? item : new Item(use.Identifier.Identifier.Text, use.Type!)) is var variable
        && SymbolEqualityComparer.Default.Equals(variable.Type, type)
            ? variable.Name
            : null;

    /// <summary>The expression, such that its arithmetic is checked as it was.</summary>
    public string Copy(SourceCopier source) => LocalFunction.OverflowContext(syntax) is { } keyword ? $"{keyword}({source.Copy(syntax)})" : source.Copy(syntax);

    /// <summary>The expression of an operation, with the parentheses, <c>checked</c> and <c>!</c> that have no operation of their own.</summary>
    public static UserCode Of(IOperation operation, MethodVariables variables)
    {
        var whole = operation.Syntax;
        while (whole.Parent is ParenthesizedExpressionSyntax or CheckedExpressionSyntax or PostfixUnaryExpressionSyntax { RawKind: (int)SyntaxKind.SuppressNullableWarningExpression })
        {
            whole = whole.Parent;
        }

        return new UserCode(whole, operation, variables);
    }

    // A member that took its name from the variable keeps that name.
    private static string Renamed(IdentifierNameSyntax identifier, string name) => identifier.Parent switch
    {
        _ when identifier.Identifier.Text == name => name,
        AnonymousObjectMemberDeclaratorSyntax { NameEquals: null } => $"{identifier.Identifier.Text} = {name}",
        _ => name,
    };

    private bool CanStandInLoop(Loop loop, ITypeSymbol type) =>
        syntax is ExpressionSyntax and not ThrowExpressionSyntax && !IsAsync
        && !(type.SpecialType == SpecialType.System_Void && LocalFunction.OverflowContext(syntax) is not null)
        && !syntax.DescendantNodesAndSelf().Any(node => MethodVariables.IsFunction(node) || node is SingleVariableDesignationSyntax or StackAllocArrayCreationExpressionSyntax
            or ImplicitStackAllocArrayCreationExpressionSyntax or IdentifierNameSyntax { Identifier.Text: "_" })
        && Uses.All(use => !loop.Bindings.TryGetValue(use.Key, out var item)
            || (SymbolEqualityComparer.Default.Equals(item.Type, use.Type) && !variables.IsChanged(use.Symbol) && (use.Identifier.Identifier.Text == item.Name || !NamesTupleElement(use.Identifier, type))));

    // The name matters only where the tuple is not converted to a declared type at once.
    private bool NamesTupleElement(IdentifierNameSyntax identifier, ITypeSymbol type) =>
        identifier.Parent is ArgumentSyntax { NameColon: null, Parent: TupleExpressionSyntax tuple } && (tuple != syntax || !Spelling.CanName(type));

    private string InFunction(Loop loop, ITypeSymbol type)
    {
        var passed = Uses.GroupBy(use => use.Key)
            .Where(uses => loop.Bindings.ContainsKey(uses.Key) || uses.All(use => variables.CanPassByValue(use, syntax)))
            .Select(uses => uses.First())
            .ToList();
        var name = loop.Fresh("Evaluate");
        var text = loop.Surroundings.Source.Copy(syntax);
        bool givesValue = !(type.SpecialType == SpecialType.System_Void || (IsAsync && type is INamedTypeSymbol { Arity: 0 }) || syntax is ThrowExpressionSyntax);
        var header = $"{(IsAsync ? "async " : "")}{Spelling.Of(type)} {name}({string.Join(", ", passed.Select(use => $"{Spelling.Of(use.Type!)} {Names.Escape(use.Symbol.Name)}"))})";
        loop.Helpers.Add($"{LocalFunction.AggressiveInlining}\n{LocalFunction.Of(header, syntax, text, givesValue)}");
        return $"{name}({string.Join(", ", passed.Select(use => loop.Bindings.TryGetValue(use.Key, out var item) ? item.Name : Names.Escape(use.Symbol.Name)))})";
    }
}
