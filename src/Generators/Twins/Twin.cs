using Functional.Generators.Signatures;
using Functional.Generators.Text;

namespace Functional.Generators.Twins;

/// <summary>
/// The rewritten copy of a method, while features work on it. It has the method's exact signature and can stand in for
/// it at any call.
/// </summary>
internal sealed class Twin
{
    public Twin(TwinMethod method)
    {
        Method = method;
        Name = NameFor(method.Symbol);
        IsAsync = method.Syntax.Modifiers.Any(SyntaxKind.AsyncKeyword);
        Source = new SourceCopier(method.Syntax.SyntaxTree);
        CallerInfo.WriteOut(method.Operation, Source);
    }

    public TwinMethod Method { get; }

    public string Name { get; }

    public SourceCopier Source { get; }

    /// <summary>Whether a feature has changed the twin. Only then is it written.</summary>
    public bool IsRewritten { get; set; }

    public bool IsAsync { get; set; }

    /// <summary>Whether calls in the method's own type reach the twin through a <see cref="StandIn"/>.</summary>
    public bool HasStandIn => TailCalls.Any(Method.Syntax.Contains) && StandIn.IsNeededBy(Method.Symbol);

    /// <summary>The statements between the twin's braces, where they are not just <see cref="CopyStatements"/>.</summary>
    public string? Body { get; set; }

    /// <summary>Local functions that the copied code calls. They belong in the scope of the body's own statements.</summary>
    public List<string> LocalFunctions { get; } = [];

    /// <summary>The names that the method uses, and those that features have given to variables and labels in its twin.</summary>
    public HashSet<string> TakenNames =>
        field ??= ["_", .. Method.Syntax.DescendantTokens().Where(token => token.IsKind(SyntaxKind.IdentifierToken)).Select(token => token.ValueText)];

    /// <summary>More members for the method's type, written after the twin.</summary>
    public List<string> Members { get; } = [];

    /// <summary>File-local types for the global namespace of the twin's file.</summary>
    public List<string> FileTypes { get; } = [];

    /// <summary>The calls to intercept.</summary>
    public HashSet<InvocationExpressionSyntax> Calls { get; } = [];

    /// <summary>Those of <see cref="Calls"/> that the twin makes as jumps. Their interceptor is named so that an analyzer can tell.</summary>
    public HashSet<InvocationExpressionSyntax> TailCalls { get; } = [];

    // Unique in the assembly: twins are more visible than their methods, so overloads would bind differently.
    public static string NameFor(IMethodSymbol method) =>
        NameWith(method, SignatureTypes.Of(method).Any(type => type.TypeKind == TypeKind.Error) ? HashAsWritten(method) : Names.Hash(method));

    /// <summary>The names that the twin may have. The generator may not have known every type that the final compilation does.</summary>
    public static string[] PossibleNames(IMethodSymbol method) => [NameFor(method), NameWith(method, HashAsWritten(method))];

    /// <summary>The body as statements, with its replacements, and then <see cref="LocalFunctions"/>.</summary>
    public string CopyStatements() => string.Join("\n\n", LocalFunctions.Prepend(Method.Syntax switch
    {
        { Body: { } block } => Source.Copy([.. block.Statements.Select(statement => (SyntaxNodeOrToken)statement)]),
        { ExpressionBody.Expression: var expression } => $"{(ReturnsValue(expression!) ? "return " : "")}{Source.Copy(expression)};",
        _ => "",
    }));

    private static string NameWith(IMethodSymbol method, string hash) => $"{method.Name.Split('.')[^1]}_Twin{hash}";

    private static string HashAsWritten(IMethodSymbol method) => Names.Hash(method.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax() is MethodDeclarationSyntax syntax
        ? $"{Names.Of(TwinMethod.Owner(method))}{(syntax.Parent as ExtensionBlockDeclarationSyntax)?.ParameterList}{syntax.ExplicitInterfaceSpecifier}{syntax.TypeParameterList}{syntax.ParameterList}"
        : "");

    private bool ReturnsValue(ExpressionSyntax body) =>
        body is not ThrowExpressionSyntax
        && !Method.Symbol.ReturnsVoid
        && !(Method.Syntax.Modifiers.Any(SyntaxKind.AsyncKeyword) && Method.Symbol.ReturnType is INamedTypeSymbol { Arity: 0 });
}
