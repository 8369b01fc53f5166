using Functional.Generators.Signatures;
using Functional.Generators.Text;

namespace Functional.Generators.Twins;

/// <summary>A type that another generator declares cannot be qualified, so an interceptor that names one needs the method's scope.</summary>
internal static class UnboundTypes
{
    /// <summary>The usings for the interceptor, each on a line of its own. Empty if every type of the signature is known.</summary>
    public static string Imports(TwinMethod method)
    {
        if (!SignatureTypes.Of(method.Symbol).Any(type => type.TypeKind == TypeKind.Error))
        {
            return "";
        }

        var imports = new List<string>();
        for (var space = method.Symbol.ContainingNamespace; !space.IsGlobalNamespace; space = space.ContainingNamespace)
        {
            imports.Add(space.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat));
        }

        imports.AddRange(Containers.Around(method.Symbol).Where(type => type is { IsGenericType: false, IsExtension: false }).Select(type => "static " + Names.Of(type)));
        imports.AddRange(method.Syntax.Ancestors().SelectMany(scope => scope.ChildNodes()).OfType<UsingDirectiveSyntax>()
            .Where(directive => directive.GlobalKeyword.RawKind == 0).Select(directive => Qualified(directive, method.Model)));
        return string.Concat(imports.Distinct().Select(import => $"using {import};\n"));
    }

    private static string Qualified(UsingDirectiveSyntax directive, SemanticModel model) =>
        (directive.StaticKeyword.RawKind == 0 ? "" : "static ")
        + (directive.Alias is { } alias ? alias.Name.Identifier.Text + " = " : "")
        + (model.GetSymbolInfo(directive.NamespaceOrType).Symbol?.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat) ?? directive.NamespaceOrType.ToString());
}
