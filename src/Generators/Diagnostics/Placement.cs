using Functional.Generators.Attributes;
using Functional.Generators.Signatures;

namespace Functional.Generators.Diagnostics;

/// <summary>Decides whether members can be added beside a method. The generator skips what the analyzer reports.</summary>
internal static class Placement
{
    public static Diagnostic? Obstacle(KnownAttribute attribute, IMethodSymbol method, SyntaxNode declaration)
    {
        var location = method.Locations.FirstOrDefault(candidate => candidate.SourceTree == declaration.SyntaxTree) ?? declaration.GetLocation();
        if (((CSharpParseOptions)declaration.SyntaxTree.Options).LanguageVersion < LanguageVersion.CSharp14)
        {
            return Diagnostic.Create(PlacementRules.Setup, location, attribute.Name, "C# 14 or later. Remove <LangVersion> from the project, or raise it.");
        }

        if (declaration is not MethodDeclarationSyntax { Parent: TypeDeclarationSyntax })
        {
            return Diagnostic.Create(PlacementRules.NotAMethod, location, attribute.Name, Describe(declaration));
        }

        if (Containers.Around(method).Concat(SignatureTypes.Of(method).OfType<INamedTypeSymbol>()).FirstOrDefault(type => type.IsFileLocal) is { } fileType)
        {
            return Diagnostic.Create(PlacementRules.FileType, location, attribute.Name, fileType.Name);
        }

        var closed = declaration.Ancestors().OfType<TypeDeclarationSyntax>()
            .FirstOrDefault(type => type is not ExtensionBlockDeclarationSyntax && !type.Modifiers.Any(SyntaxKind.PartialKeyword));
        return closed is null ? null : Diagnostic.Create(PlacementRules.NotPartial, location, attribute.Name, closed.Identifier.ValueText);
    }

    private static string Describe(SyntaxNode declaration) => declaration switch
    {
        LocalFunctionStatementSyntax => "a local function",
        AnonymousFunctionExpressionSyntax => "a lambda",
        AccessorDeclarationSyntax => "an accessor",
        OperatorDeclarationSyntax or ConversionOperatorDeclarationSyntax => "an operator",
        _ => "this kind of member",
    };
}
