using Functional.Generators.Attributes;
using Functional.Generators.Diagnostics;
using Functional.Generators.Signatures;
using Microsoft.CodeAnalysis.Operations;

namespace Functional.Generators.Twins;

/// <summary>Finds code that would not compile, or would do something else, in a copy of its method.</summary>
internal static class BodyObstacles
{
    public static Diagnostic? First(KnownAttribute attribute, MethodDeclarationSyntax method, IOperation body, SemanticModel model, CancellationToken cancellation)
    {
        if (FileTypeUse(method, model, cancellation) is var (use, fileType))
        {
            return Diagnostic.Create(PlacementRules.FileType, use.GetLocation(), attribute.Name, fileType.Name);
        }

        foreach (var operation in body.Descendants())
        {
            var reason = operation switch
            {
                IArgumentOperation argument when CallerInfo.IsFilledIn(argument) && !CallerInfo.CanBeWritten(argument) =>
                    $"the compiler would pass other caller information to '{argument.Parameter!.ContainingSymbol.Name}'",
                IInvocationOperation { TargetMethod: { Name: "GetCurrentMethod", ContainingType.Name: "MethodBase" } } =>
                    "'GetCurrentMethod' would give the copy",
                _ => null,
            };
            if (reason is not null)
            {
                return Diagnostic.Create(PlacementRules.BodyCannotMove, operation.Syntax.GetLocation(), attribute.Name, reason);
            }
        }

        return null;
    }

    private static (SyntaxNode Use, INamedTypeSymbol Type)? FileTypeUse(MethodDeclarationSyntax method, SemanticModel model, CancellationToken cancellation)
    {
        var declaresFileType = method.SyntaxTree.GetRoot(cancellation)
            .DescendantNodes(node => node is CompilationUnitSyntax or BaseNamespaceDeclarationSyntax)
            .Any(node => node is MemberDeclarationSyntax member && member.Modifiers.Any(SyntaxKind.FileKeyword));
        if (!declaresFileType)
        {
            return null;
        }

        foreach (var name in method.DescendantNodes().OfType<SimpleNameSyntax>())
        {
            if (model.GetSymbolInfo(name, cancellation).Symbol is { } symbol
                && Containers.Around(symbol).Concat(symbol is ITypeSymbol type ? SignatureTypes.Parts(type).OfType<INamedTypeSymbol>() : [])
                    .FirstOrDefault(candidate => candidate.IsFileLocal) is { } fileType)
            {
                return (name, fileType);
            }
        }

        return null;
    }
}
