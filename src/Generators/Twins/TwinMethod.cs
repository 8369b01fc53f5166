using Functional.Generators.Attributes;
using Functional.Generators.Diagnostics;
using Functional.Generators.Signatures;

namespace Functional.Generators.Twins;

/// <summary>A user's method whose body can be copied into a twin, and whose calls can be sent there.</summary>
/// <param name="Symbol">The method as calls see it: for a partial method, its definition.</param>
/// <param name="Syntax">The declaration that has the body.</param>
/// <param name="Model">The semantic model of <paramref name="Syntax"/>.</param>
/// <param name="Operation">The bound body.</param>
/// <param name="InterceptsInside">Whether the signature names a type that only the method's own type can see.</param>
internal sealed record TwinMethod(IMethodSymbol Symbol, MethodDeclarationSyntax Syntax, SemanticModel Model, IOperation Operation, bool InterceptsInside)
{
    /// <summary>Gives the method, or why it can have no twin. It gives neither where the compiler has an error of its own.</summary>
    public static (TwinMethod? Method, Diagnostic? Obstacle) Read(
        KnownAttribute attribute, IMethodSymbol method, SyntaxNode declaration, SemanticModel model, CancellationToken cancellation)
    {
        if (method.PartialImplementationPart is { } implementation)
        {
            (method, declaration) = (implementation, implementation.DeclaringSyntaxReferences[0].GetSyntax(cancellation));
            model = declaration.SyntaxTree == model.SyntaxTree ? model : model.Compilation.GetSemanticModel(declaration.SyntaxTree);
        }

        if (Placement.Obstacle(attribute, method, declaration) is { } misplaced)
        {
            return (null, misplaced);
        }

        var syntax = (MethodDeclarationSyntax)declaration;
        var location = syntax.Identifier.GetLocation();
        if (syntax.GetDiagnostics().Any(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error))
        {
            return default;
        }

        if (syntax is { Body: null, ExpressionBody: null } || model.GetOperation(syntax, cancellation) is not { } operation)
        {
            return (null, Diagnostic.Create(PlacementRules.NotAMethod, location, attribute.Name, "a method without a body"));
        }

        var options = syntax.SyntaxTree.Options;
        if (!InterceptorNamespaces.Allow(options, InterceptorNamespaces.Generated))
        {
            var need = $"'{InterceptorNamespaces.Generated}' in <InterceptorsNamespaces>. Reference the package with its build assets, or add it yourself.";
            return (null, Diagnostic.Create(PlacementRules.Setup, location, attribute.Name, need));
        }

        List<INamedTypeSymbol> hidden = [.. HiddenTypes(method, model.Compilation)];
        if (hidden.Count > 0 && !CanInterceptInside(method, options))
        {
            var declarations = hidden.SelectMany(type => type.Locations).Where(at => at.IsInSource).Distinct();
            return (null, Diagnostic.Create(PlacementRules.HiddenType, location, declarations, attribute.Name, hidden[0].Name));
        }

        if (method is { IsOverride: true } or { ExplicitInterfaceImplementations.IsEmpty: false } && method.TypeParameters.FirstOrDefault(HasUnwritableConstraint) is { } constrained)
        {
            return (null, Diagnostic.Create(PlacementRules.BodyCannotMove, location, attribute.Name, $"only an override can have the constraints that '{constrained.Name}' inherits"));
        }

        return BodyObstacles.First(attribute, syntax, operation, model, cancellation) is { } obstacle
            ? (null, obstacle)
            : (new TwinMethod(Definition(method), syntax, model, operation, hidden.Count > 0), null);
    }

    /// <summary>The one symbol that stands for a method, however a call names it.</summary>
    public static IMethodSymbol Definition(IMethodSymbol method)
    {
        var definition = (method.ReducedFrom ?? method).OriginalDefinition;
        return definition.PartialDefinitionPart ?? definition;
    }

    /// <summary>The <see cref="Definition"/>, also for a call that binds to a <see cref="StandIn"/> or to the static form of an extension member.</summary>
    public static IMethodSymbol Declared(IMethodSymbol target)
    {
        var definition = Definition(target);
        if (definition is { IsImplicitlyDeclared: true, IsStatic: true, ContainingType.IsStatic: true })
        {
            definition = Overloads(definition)
                .FirstOrDefault(member => SymbolEqualityComparer.Default.Equals(member.AssociatedExtensionImplementation?.OriginalDefinition, definition)) ?? definition;
        }

        return StandIn.OriginalOf(definition) ?? definition;
    }

    /// <summary>The type that holds the method. For an extension member, that is the class around its block.</summary>
    public static INamedTypeSymbol Owner(IMethodSymbol method) => method.ContainingType.IsExtension ? method.ContainingType.ContainingType : method.ContainingType;

    /// <summary>The methods of that name in the method's <see cref="Owner"/>, those of its extension blocks included.</summary>
    public static IEnumerable<IMethodSymbol> Overloads(IMethodSymbol method) => Owner(method).GetMembers(method.Name)
        .Concat(Owner(method).IsStatic ? Owner(method).GetTypeMembers().Where(type => type.IsExtension).SelectMany(block => block.GetMembers(method.Name)) : [])
        .OfType<IMethodSymbol>().Where(overload => !overload.IsImplicitlyDeclared);

    // 'where U : T' is inherited with whatever stands for T. Written out, a class must be open to derive from, and come first.
    private static bool HasUnwritableConstraint(ITypeParameterSymbol parameter) => parameter.ConstraintTypes.Where((type, position) =>
        type.TypeKind is not (TypeKind.Interface or TypeKind.TypeParameter or TypeKind.Error)
        && (type is not { TypeKind: TypeKind.Class, IsSealed: false, SpecialType: not (SpecialType.System_Object or SpecialType.System_ValueType or SpecialType.System_Array) }
            || position > 0
            || (type.SpecialType != SpecialType.System_Enum && parameter is { HasReferenceTypeConstraint: true } or { HasValueTypeConstraint: true } or { HasNotNullConstraint: true }))).Any();

    private static IEnumerable<INamedTypeSymbol> HiddenTypes(IMethodSymbol method, Compilation compilation) =>
        Containers.Around(method).Concat(SignatureTypes.Of(method).OfType<INamedTypeSymbol>())
            .Where(type => type is { IsExtension: false, ContainingType: not null, TypeKind: not TypeKind.Error }
                && type.DeclaredAccessibility is not (Accessibility.Public or Accessibility.Internal)
                && !(type.DeclaredAccessibility == Accessibility.ProtectedOrInternal && type.ContainingAssembly.GivesAccessTo(compilation.Assembly)));

    // The compiler takes no interceptor in a generic type, or in a namespace that the project has not listed.
    private static bool CanInterceptInside(IMethodSymbol method, ParseOptions options) =>
        Containers.Around(method).All(type => type is { Arity: 0, IsExtension: false })
        && !method.ContainingNamespace.IsGlobalNamespace
        && InterceptorNamespaces.Allow(options, method.ContainingNamespace.ToDisplayString());
}
