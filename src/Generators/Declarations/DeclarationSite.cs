using Functional.Generators.Attributes;
using Functional.Generators.Diagnostics;
using Functional.Generators.Signatures;

namespace Functional.Generators.Declarations;

/// <summary>The declaration that an attribute stands on.</summary>
internal sealed record DeclarationSite(MethodDeclarationSyntax Syntax, SemanticModel Model)
{
    /// <summary>The declaration's requests of one kind. It has none while the compiler or <see cref="Placement"/> rejects its signature.</summary>
    public IEnumerable<Request> Requests(KnownAttribute attribute, IMethodSymbol method) =>
        Placement.Obstacle(attribute, method, Syntax) is null && IsWhole(method)
            ? Request.On(method).Where(request => request.Attribute == attribute && request.IsWithin(Syntax))
            : [];

    private static bool HasErrors(SyntaxNode? node) =>
        node is { ContainsDiagnostics: true } && node.GetDiagnostics().Any(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error);

    // Two types of one name would give their generated files one name, and the compiler would then drop every file.
    private static bool HasNamesake(INamedTypeSymbol type) =>
        !type.IsExtension && ((INamespaceOrTypeSymbol)type.ContainingSymbol).GetMembers(type.Name)
            .Count(other => other is INamedTypeSymbol { IsFileLocal: false } named ? named.Arity == type.Arity : other is INamespaceSymbol && type.Arity == 0) > 1;

    // A half-typed body does not count: the editor needs the generated members while the user types.
    private bool IsWhole(IMethodSymbol method) =>
        !Syntax.Identifier.IsMissing
        && !Syntax.ConstraintClauses.Concat<SyntaxNode?>([Syntax.ReturnType, Syntax.TypeParameterList, Syntax.ParameterList]).Any(HasErrors)
        && method.Parameters.Select(parameter => parameter.Name).Distinct().Count() == method.Parameters.Length
        && method.ContainingType is { IsExtension: false } or { ContainingType.IsExtension: false, ExtensionParameter: not null }
        && Containers.Around(method).All(type => (type.IsExtension || type.Name.Length > 0) && !HasNamesake(type));
}
